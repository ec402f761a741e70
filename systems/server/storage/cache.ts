import type { Log } from '../../../ecs/index.ts';
import { decode, encode, keyOf, type Owner, versionOf } from './codec.ts';
import type { Disk } from './disk.ts';
import type { RecordKind } from './records.ts';

/** Beyond this many owners who are not players, the one that was loaded first leaves memory. */
const MAX_NAMES = 8192;

interface Entry {
  /** That of the kind that read it. An addon may come back with a later one. */
  readonly version: number;
  /** Absent when it lives in memory alone. */
  readonly disk: Disk | undefined;
  text: string | undefined;
  data: unknown;
}

/** The records in use. An entry can go at any time, since the disk's batches hold what is not yet written. */
export class RecordCache {
  private readonly owners = new Map<Owner, Map<string, Entry>>();
  private readonly names = new Set<Owner>();

  constructor(
    private readonly disk: Disk | undefined,
    private readonly log: Log,
  ) {}

  read<Data>(kind: RecordKind<Data>, owner: Owner): Data {
    return this.entryOf(kind, owner).data as Data;
  }

  write<Data>(kind: RecordKind<Data>, owner: Owner, data: Data): void {
    const text = encode(kind, data);
    // A copy, so that it reads now as it will after a restart, whatever the writer does with its own.
    this.replace(kind, owner, text, JSON.parse(text).data);
  }

  delete(kind: RecordKind<unknown>, owner: Owner): void {
    this.replace(kind, owner, undefined, kind.initial());
  }

  forget(owner: Owner): void {
    this.owners.delete(owner);
  }

  private replace(kind: RecordKind<unknown>, owner: Owner, text: string | undefined, data: unknown): void {
    // Even a blind write loads first, or it could bury a damaged or newer record.
    const entry = this.entryOf(kind, owner);
    if (text !== entry.text) entry.disk?.put(keyOf(kind, owner), text ?? null);
    entry.text = text;
    entry.data = data;
  }

  private entryOf(kind: RecordKind<unknown>, owner: Owner): Entry {
    const entries = this.owners.get(owner) ?? this.admit(owner);
    const cached = entries.get(kind.name);
    if (cached?.version === versionOf(kind)) return cached;
    const entry = this.load(kind, owner);
    entries.set(kind.name, entry);
    // With no disk behind it, it could not be loaded again.
    if (!entry.disk) this.names.delete(owner);
    return entry;
  }

  private admit(owner: Owner): Map<string, Entry> {
    if (owner.startsWith('name:') && this.names.add(owner).size > MAX_NAMES) {
      const [oldest] = this.names;
      this.names.delete(oldest);
      this.forget(oldest);
    }
    const entries = new Map<string, Entry>();
    this.owners.set(owner, entries);
    return entries;
  }

  private load(kind: RecordKind<unknown>, owner: Owner): Entry {
    const version = versionOf(kind);
    const disk = owner.startsWith('session:') ? undefined : this.disk;
    const blank: Entry = { version, disk, text: undefined, data: kind.initial() };
    const key = keyOf(kind, owner);
    const text = disk?.get(key);
    if (!disk || text === undefined) return blank;
    const decoded = decode(kind, text);
    if ('data' in decoded) return { ...blank, text, data: decoded.data };
    if ('newerVersion' in decoded) {
      this.log.warn(
        `The saved ${key} has version ${decoded.newerVersion}, and this release knows up to ${version}. ` +
          'It is left as it is, and changes to it are not saved. Install the newer release again.',
      );
      return { ...blank, disk: undefined };
    }
    const aside = disk.putAside(key, text);
    disk.put(key, null);
    this.log.error(
      `The saved ${key} is damaged: ${decoded.damage}. It starts afresh; the old text is kept as ${aside}.`,
    );
    return blank;
  }
}

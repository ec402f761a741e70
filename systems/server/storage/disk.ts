import * as v from 'valibot';
import { parseJson } from './json.ts';
import type { KvpPort } from './port.ts';

/** Its key and its shape are the same in every format, so that any release can finish another's batch. */
const JOURNAL_KEY = 'journal';
const JOURNAL = v.array(v.tuple([v.string(), v.nullable(v.string())]));

/** Texts by key; `null` deletes. */
type Batch = Map<string, string | null>;

/**
 * The KVP, written in batches that are saved whole or not at all. A batch goes first into one journal key, then into its
 * own keys, over as many ticks as it takes. Reads see every write at once.
 */
export class Disk {
  /** How many keys the latest batch had when it was sealed. */
  batchSize = 0;
  private open: Batch = new Map();
  /** What is in the journal, and not yet in its own keys. */
  private sealed: Batch = new Map();

  constructor(private readonly kvp: KvpPort) {}

  get(key: string): string | undefined {
    const batch = this.open.has(key) ? this.open : this.sealed;
    return batch.has(key) ? (batch.get(key) ?? undefined) : this.kvp.get(key);
  }

  put(key: string, text: string | null): void {
    this.open.set(key, text);
  }

  /** Keeps a copy of a text that cannot be read, beside any earlier ones. Gives the copy's key. */
  putAside(key: string, text: string): string {
    for (let copy = 1; ; copy++) {
      const aside = `damaged:${copy}:${key}`;
      if ((this.get(aside) ?? text) !== text) continue;
      this.put(aside, text);
      return aside;
    }
  }

  /** Ends the open batch. Call it only when the one before has been written. */
  seal(): void {
    if (this.open.size === 0) return;
    this.kvp.put(JOURNAL_KEY, JSON.stringify([...this.open]));
    this.batchSize = this.open.size;
    this.sealed = this.open;
    this.open = new Map();
  }

  /** Writes up to `limit` keys of the sealed batch, and flushes after its last. */
  write(limit = Number.POSITIVE_INFINITY): void {
    if (this.sealed.size === 0) return;
    let written = 0;
    for (const [key, text] of this.sealed) {
      if (written++ === limit) return;
      this.kvp.put(key, text);
      this.sealed.delete(key);
    }
    this.kvp.flush();
    // This needs no flush of its own: to replay the latest batch changes nothing.
    this.kvp.put(JOURNAL_KEY, null);
  }

  /** Saves everything now, and leaves no journal. */
  drain(): void {
    this.write();
    this.seal();
    this.write();
    this.kvp.flush();
  }

  /** Finishes the batch that a crash cut short. If the journal is damaged, gives the key that it is kept under. */
  recover(): string | undefined {
    const text = this.kvp.get(JOURNAL_KEY);
    if (text === undefined) return undefined;
    const journal = v.safeParse(JOURNAL, parseJson(text));
    if (journal.success) this.sealed = new Map(journal.output);
    const aside = journal.success ? undefined : this.putAside(JOURNAL_KEY, text);
    this.drain();
    return aside;
  }
}

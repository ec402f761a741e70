export type KvpValue = { type: 'string'; value: string } | { type: 'int' | 'float'; value: number };

/** What has reached the disk, by `resource:key`. It outlives a host. */
export type KvpDisk = Map<string, KvpValue>;

/** The key is as on the disk. Null is a deletion. */
export type KvpListener = (key: string, entry: KvpValue | null) => void;

const FIND_HANDLES = 64;

export class Kvp {
  /** Readable at once, and lost unless flushed. Null is a deletion. */
  private readonly unflushed = new Map<string, KvpValue | null>();
  private readonly searches: (string[] | undefined)[] = Array.from({ length: FIND_HANDLES });

  constructor(
    readonly disk: KvpDisk = new Map(),
    private readonly onWrite?: KvpListener,
  ) {}

  read(resource: string, key: string, type: KvpValue['type']): string | number | undefined {
    const entry = this.entry(`${resource}:${key}`);
    if (entry && entry.type !== type) throw new Error(`the key "${key}" holds a value of type ${entry.type}`);
    return entry?.value;
  }

  write(resource: string, key: string, entry: KvpValue | null, isSynced: boolean): void {
    this.onWrite?.(`${resource}:${key}`, entry);
    if (isSynced) this.persist(`${resource}:${key}`, entry);
    else this.unflushed.set(`${resource}:${key}`, entry);
  }

  flush(): void {
    for (const [key, entry] of this.unflushed) this.persist(key, entry);
  }

  startFind(resource: string, prefix: string): number {
    const handle = this.searches.indexOf(undefined);
    if (handle < 0) return -1;
    this.searches[handle] = [...new Set([...this.disk.keys(), ...this.unflushed.keys()])]
      .filter((key) => key.startsWith(`${resource}:${prefix}`) && this.entry(key))
      .map((key) => key.slice(resource.length + 1))
      .sort((a, b) => Buffer.compare(Buffer.from(b), Buffer.from(a)));
    return handle;
  }

  findNext(handle: number): string | undefined {
    return this.search(handle).pop();
  }

  endFind(handle: number): void {
    this.search(handle);
    this.searches[handle] = undefined;
  }

  private search(handle: number): string[] {
    const keys = this.searches[handle];
    if (!keys) throw new Error(`${handle} is not an open find handle`);
    return keys;
  }

  private entry(key: string): KvpValue | null | undefined {
    return this.unflushed.has(key) ? this.unflushed.get(key) : this.disk.get(key);
  }

  private persist(key: string, entry: KvpValue | null): void {
    this.unflushed.delete(key);
    if (entry) this.disk.set(key, entry);
    else this.disk.delete(key);
  }
}

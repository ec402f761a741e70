import { readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { LuaWasm } from 'wasmoon';
import { expandGlob } from './glob.ts';
import { evaluateManifest, type Metadata } from './manifest.ts';

/** A resource's folder and what its manifest says. */
export class Resource {
  state: 'stopped' | 'starting' | 'started' | 'stopping' = 'stopped';
  /** What clients download, as it was when the resource started. */
  download = new Map<string, Buffer>();
  private metadata: Metadata = new Map();

  constructor(
    readonly name: string,
    readonly path: string,
    private readonly manifest?: string,
  ) {}

  readManifest(lua: LuaWasm): void {
    const code = this.read('fxmanifest.lua');
    if (!code) throw new Error(`${this.path} has no fxmanifest.lua.`);
    this.metadata = evaluateManifest(lua, this.name, sourceText(code));
  }

  values(key: string): readonly string[] {
    return this.metadata.get(key) ?? [];
  }

  get dependencies(): string[] {
    return [...this.values('dependency'), ...this.values('dependencie')];
  }

  read(file: string): Buffer | undefined {
    if (file.split(/[\\/]/).includes('..')) return undefined;
    if (file === 'fxmanifest.lua' && this.manifest) return Buffer.from(this.manifest);
    const path = join(this.path, file);
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
  }

  readDownloaded(file: string): Buffer | undefined {
    return this.download.get(posix.normalize(file).replace(/^\//, ''));
  }

  /** A side's scripts in load order; those of other resources keep their `@resource/` prefix. */
  scripts(side: 'server' | 'client'): string[] {
    return [...this.values('shared_script'), ...this.values(`${side}_script`)].flatMap((entry) =>
      entry.startsWith('@') ? [entry] : expandGlob(this.path, entry),
    );
  }

  /** Manifest entries that match no file. */
  missingEntries(): string[] {
    return ['shared_script', 'server_script', 'client_script', 'file']
      .flatMap((key) => this.values(key))
      .filter((entry) => !entry.startsWith('@') && expandGlob(this.path, entry).length === 0);
  }

  packDownload(): void {
    const files = this.values('file').flatMap((entry) => expandGlob(this.path, entry));
    this.download = new Map();
    for (const file of ['fxmanifest.lua', ...this.scripts('client'), ...files]) {
      const bytes = this.read(file);
      if (bytes) this.download.set(file, bytes);
    }
  }
}

export function sourceText(bytes: Buffer): string {
  return bytes.toString().replace(/^\uFEFF/, '');
}

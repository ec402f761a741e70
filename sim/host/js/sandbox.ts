import fs from 'node:fs';
import { isAbsolute, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Script } from '../scripting/script.ts';
import type { Server } from '../server/server.ts';
import type { Realm, ScriptFunction } from './realm.ts';

const READS =
  /^(access|createReadStream|exists|l?stat|statfs|open(dir|AsBlob)|read(File|dir|link)|realpath|watch(File)?)$/;
const WRITES = /^((append|write)File|createWriteStream|l?(chmod|chown|utimes)|mkdir|mkdtemp|rm|rmdir|truncate|unlink)$/;

/** Whether each of a function's leading path arguments is written to. */
function pathUses(name: string, args: unknown[]): boolean[] {
  if (READS.test(name)) return [false];
  if (WRITES.test(name)) return [true];
  if (name === 'open') return [typeof args[1] === 'number' ? args[1] !== 0 : /^[wa]|^rs?\+/.test(String(args[1]))];
  if (name === 'copyFile' || name === 'cp') return [false, true];
  return name === 'rename' || name === 'link' || name === 'symlink' ? [true, true] : [];
}

/** FiveM's file rules, to show what would fail there. It is no defence against hostile code. */
export class FileSandbox {
  readonly fs: typeof fs;

  constructor(
    private readonly script: Script<Server>,
    private readonly realm: Realm,
  ) {
    this.fs = { ...this.guarded(fs), promises: this.guarded(fs.promises) };
  }

  check(path: string, isWrite: boolean): void {
    const { side, name } = this.script;
    const inside = `${resolve(path)}${sep}`;
    const isAllowed =
      isAbsolute(path) &&
      !path.split(/[\\/]/).includes('..') &&
      side
        .knownResources()
        .some((owner) => inside.startsWith(owner.path + sep) && (!isWrite || side.mayWrite(name, owner.name)));
    if (isAllowed) return;
    const error = new this.realm.Error(`The sandbox does not allow ${isWrite ? 'writing' : 'reading'} ${path}.`);
    throw this.script.violation(Object.assign(error, { code: 'ERR_ACCESS_DENIED' }));
  }

  private guarded<T extends object>(module: T): T {
    const guard =
      (name: string, fn: ScriptFunction): ScriptFunction =>
      (...args: unknown[]): unknown => {
        for (const [index, isWrite] of pathUses(name.replace(/Sync$/, ''), args).entries()) {
          const path = args[index];
          if (path instanceof URL) this.check(fileURLToPath(path), isWrite);
          else if (typeof path === 'string' || Buffer.isBuffer(path)) this.check(String(path), isWrite);
        }
        return fn(...args);
      };
    return Object.fromEntries(
      Object.entries(module).map(([name, member]) => [
        name,
        typeof member === 'function' && /^[a-z]/.test(name) ? guard(name, member) : member,
      ]),
    ) as T;
  }
}

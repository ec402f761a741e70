import { createHash } from 'node:crypto';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as v from 'valibot';
import { PACKAGE_ROOT } from '../sim/paths.ts';
import { listResourceFiles } from './resource-files.ts';

/** The digest of each file that the last install wrote, by path. It tells our files from the owner's. */
const RECORD = '.installed-files.json';
const STAGING = '.installing';
const CONTENT = 'content';

export interface Installation {
  folder: string;
  hasKeptContent: boolean;
  /** Where the owner's versions of our files were put. */
  backups: string[];
}

const isContent = (path: string): boolean => path.startsWith(`${CONTENT}/`);
const isPresent = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function digestOf(file: string): string | undefined {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  return createHash('sha256').update(readFileSync(file)).digest('hex');
}

/** Absent for a resource that came from the zip. A damaged record vouches for nothing. */
function readRecord(folder: string): Map<string, string> | undefined {
  if (!existsSync(join(folder, RECORD))) return undefined;
  try {
    const digests = v.parse(v.record(v.string(), v.string()), JSON.parse(readFileSync(join(folder, RECORD), 'utf8')));
    return new Map(Object.entries(digests).filter(([path]) => !path.includes('..') && !isContent(path)));
  } catch {
    return new Map();
  }
}

function assertFit(resources: string, folder: string): void {
  const stats = statSync(resources, { throwIfNoEntry: false });
  if (stats ? !stats.isDirectory() : !existsSync(dirname(resolve(resources)))) {
    throw new Error(`${resources} is not a folder. Give the resources folder of your server.`);
  }
  const inner = join(resources, 'resources');
  if (existsSync(inner) && existsSync(join(resources, 'server.cfg'))) {
    throw new Error(`${resources} is the server's own folder, where no resource is found. Install in ${inner}.`);
  }
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is a file. Move it away, and install again.`);
  if (existsSync(join(folder, 'package.json'))) {
    throw new Error(`${folder} has a package.json, so it is a clone. Update it with git, or move it away.`);
  }
  const manifest = join(folder, 'fxmanifest.lua');
  const isOurs = existsSync(manifest)
    ? /^\s*name\W+tallgrass['"]/m.test(readFileSync(manifest, 'utf8'))
    : readdirSync(folder).every((name) => name === CONTENT || name.startsWith('.'));
  if (!isOurs && !existsSync(join(folder, RECORD))) {
    throw new Error(`${folder} holds something other than Tallgrass. Move it away, and install again.`);
  }
}

function backUp(file: string): string {
  let backup = `${file}.bak`;
  for (let number = 2; isPresent(backup); number++) backup = `${file}.${number}.bak`;
  renameSync(file, backup);
  return backup;
}

/** Everything is copied beside its place and then moved in, so a full disk leaves the old version whole. */
export function installResource(resources: string): Installation {
  const folder = resolve(resources, 'tallgrass');
  assertFit(resources, folder);
  const staging = join(folder, STAGING);
  const hasKeptContent = isPresent(join(folder, CONTENT));
  const paths = listResourceFiles(PACKAGE_ROOT).filter((path) => !(hasKeptContent && isContent(path)));
  const earlier = readRecord(folder);
  const digests = new Map<string, string | undefined>();
  const backups: string[] = [];
  try {
    rmSync(staging, { recursive: true, force: true });
    for (const path of paths) {
      mkdirSync(dirname(join(staging, path)), { recursive: true });
      writeFileSync(join(staging, path), readFileSync(join(PACKAGE_ROOT, path)));
      if (!isContent(path)) digests.set(path, digestOf(join(staging, path)));
    }
    writeFileSync(join(staging, RECORD), `${JSON.stringify(Object.fromEntries(digests), null, 2)}\n`);
    for (const [path, digest] of digests) {
      const file = join(folder, path);
      const found = digestOf(file);
      if (found === digest) continue;
      // The zip leaves no record, and its manifest is the one file that owners edit.
      const isOurs = found && (earlier ? found === earlier.get(path) : path !== 'fxmanifest.lua');
      if (!isOurs && isPresent(file)) backups.push(backUp(file));
      mkdirSync(dirname(file), { recursive: true });
      renameSync(join(staging, path), file);
    }
    for (const [path, digest] of earlier ?? []) {
      if (!digests.has(path) && digestOf(join(folder, path)) === digest) rmSync(join(folder, path));
    }
    for (const name of hasKeptContent ? [RECORD] : [RECORD, CONTENT])
      renameSync(join(staging, name), join(folder, name));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return { folder, hasKeptContent, backups };
}

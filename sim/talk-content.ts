import { copyFileSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, extname, join } from 'node:path';
import { TICK_MS } from '../ecs/index.ts';
import { type Session, startSession } from './session.ts';

function isTranslationOf(file: string, name: string): boolean {
  const stem = basename(file, extname(file)).toLowerCase();
  return /^(.*)\.[^.]+\.uriloc$/.exec(name.toLowerCase())?.[1] === stem;
}

/** A session on a content folder, or on one `.uri` file with its translations and none of its neighbours. */
export async function startTalkSession(path: string, addons?: readonly string[]): Promise<Session> {
  // Nothing is drawn, and fewer frames make a long `wait` pass sooner.
  const start = (content: string): Promise<Session> => startSession({ content, addons, frameMs: TICK_MS });
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file or folder ${path}. Check the spelling of the path.`);
  if (stats.isDirectory()) return start(path);
  if (extname(path).toLowerCase() !== '.uri') throw new Error(`${path} is not a .uri file. Give one, or a folder.`);
  const home = dirname(path);
  const copy = mkdtempSync(join(tmpdir(), 'tallgrass-talk-'));
  process.once('exit', () => rmSync(copy, { recursive: true, force: true }));
  const translations = readdirSync(home).filter((name) => isTranslationOf(path, name));
  for (const name of [basename(path), ...translations]) copyFileSync(join(home, name), join(copy, name));
  const session = await start(copy);
  const diagnostics = session.diagnostics.map((one) => ({
    ...one,
    file: one.file === copy ? path : dirname(one.file) === copy ? join(home, basename(one.file)) : one.file,
  }));
  return { ...session, diagnostics };
}

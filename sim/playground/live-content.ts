import { once } from 'node:events';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { watch } from 'chokidar';
import { ContentLoader } from '../../loader/load.ts';
import { finish } from '../../loader/work.ts';
import type { ReloadOutcome } from '../../systems/server/content/keeper.ts';
import { withAddons } from '../addons.ts';
import { RESOURCE, type Session } from '../session.ts';
import { atlasOf } from './atlas.ts';
import type { Atlas, Problem } from './protocol.ts';
import type { Tell } from './server.ts';

/** One save can be several events: a temporary file, a rename, a backup. */
const QUIET_MS = 120;

/** Hidden files, packages, and editors' backups. */
const IGNORED = /(?:^|[\\/])(?:\.|node_modules(?:$|[\\/]))|~$/;

/** Keeps the server, the session's copy of the content and the pages equal to the content folder. */
export class LiveContent {
  /** The server reads over several ticks, so the world must run until this is false. */
  isReloading = false;
  private readonly folder: string;
  /** Reads whenever the server has, and so holds back the same files. */
  private loader = new ContentLoader();
  private atlas: Atlas;
  private problems: Problem[] = [];
  private outcome: ReloadOutcome | undefined;
  private isRunning = true;
  private isStale: boolean;

  constructor(
    private readonly session: Session,
    folder: string,
    private readonly tellAll: Tell,
    private readonly onChange: () => void,
  ) {
    this.folder = resolve(folder);
    this.atlas = atlasOf(session.content);
    // Only the server knows which of these errors its addons mend.
    this.isStale = session.diagnostics.some(({ severity }) => severity === 'error');
    this.read();
    const { host } = session;
    host.on('tallgrass:contentReloaded', (outcome) => {
      this.outcome = outcome as ReloadOutcome;
    });
    host.on('onResourceStop', (name) => {
      if (name === RESOURCE) this.isRunning = this.isReloading = false;
    });
    host.on('onResourceStart', (name) => {
      if (name !== RESOURCE) return;
      // A new server remembers no good version.
      this.loader = new ContentLoader();
      this.isRunning = this.isStale = true;
    });
  }

  /** Resolves once every file is watched. */
  async watch(onError: (error: unknown) => void): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const roots = withAddons([this.folder], this.session.addons).paths.map((path) => resolve(path));
    const watcher = watch(roots, {
      ignoreInitial: true,
      ignored: (path) => roots.every((root) => IGNORED.test(relative(root, path))),
      // Otherwise a change that follows another within 50 ms is dropped.
      awaitWriteFinish: { stabilityThreshold: 60, pollInterval: 20 },
    });
    watcher.on('error', onError).on('all', () => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        this.isStale = true;
      }, QUIET_MS);
    });
    // A folder that cannot be watched has been reported, and the playground runs without it.
    await once(watcher, 'ready').catch(() => {});
  }

  /** Call it between ticks, so that its work does not count as a system's time. */
  update(): void {
    if (this.outcome) this.follow(this.outcome);
    this.outcome = undefined;
    if (!this.isStale || !this.isRunning) return;
    this.isStale = false;
    this.isReloading = true;
    this.session.host.command('reloadContent');
  }

  greet(tell: Tell): void {
    tell({ kind: 'atlas', atlas: this.atlas });
    tell({ kind: 'problems', problems: this.problems });
  }

  /** A content file's path within the folder. */
  shorten(file: string): string {
    const inside = relative(this.folder, file);
    return inside.startsWith(`..${sep}`) || isAbsolute(inside) ? file : inside.replaceAll(sep, '/') || '.';
  }

  private read(): Session['content'] {
    return finish(this.loader.load(withAddons([this.folder], this.session.addons))).content;
  }

  private follow({ diagnostics, heldBack }: ReloadOutcome): void {
    const { content, landscape } = this.session;
    this.isReloading = false;
    Object.assign(content, this.read());
    landscape.reshape(content);
    this.onChange();
    const atlas = atlasOf(content);
    if (!isDeepStrictEqual(atlas, this.atlas)) this.tellAll({ kind: 'atlas', atlas });
    this.atlas = atlas;
    this.problems = diagnostics
      .map((one) => ({ ...one, file: this.shorten(one.file), isHeldBack: heldBack.includes(one.file) }))
      .filter(({ severity, code, isHeldBack }) => severity === 'error' || (isHeldBack && code === 'empty-file'));
    this.tellAll({ kind: 'problems', problems: this.problems });
  }
}

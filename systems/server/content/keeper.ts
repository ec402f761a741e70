import { type Dispose, defineService, type Module, type World } from '../../../ecs/index.ts';
import type { Content } from '../../../loader/definitions.ts';
import { type Diagnostic, formatDiagnostic } from '../../../loader/diagnostics.ts';
import type { LoadOptions, LoadResult } from '../../../loader/load.ts';
import { meaningOf } from '../../../loader/uri/meaning.ts';
import { finish, type Work } from '../../../loader/work.ts';
import { ContentChanged } from './content.ts';
import { termsOf } from './terms.ts';

const MAX_PRINTED = 50;

/** By the loader's own estimates, so that a reload takes the same ticks on every machine. */
const WORK_MS_PER_TICK = 4;

/** The server's disk. */
export interface ContentFilesPort {
  /** The owner's own content folder. Throws if the setting names no resource. */
  mainFolder(): string;
  pathIn(resource: string, path: string): string;
  /** The `.uri` files of a resource that match any of its manifest's patterns. */
  findScripts(resource: string, patterns: readonly string[]): string[];
  load(options: LoadOptions): Work<LoadResult>;
}

export const ContentFiles = defineService<ContentFilesPort>('ContentFiles');

export type ReloadOutcome = Pick<LoadResult, 'diagnostics' | 'heldBack'>;

/** Keeps the world's content equal to its folders, as read by the modules that are running. */
export class ContentKeeper {
  /** Always the same object. Its parts are replaced. */
  readonly content: Content;
  private readonly sources = new Set<() => readonly string[]>();
  private readonly modules: Set<Module>;
  private diagnostics: Diagnostic[];
  private printed: Set<string> | undefined;
  private declared: Set<unknown>;
  private isStale = false;
  private work: Work<LoadResult> | undefined;
  private waiting: ((outcome: ReloadOutcome) => void)[] = [];

  constructor(
    private readonly world: World,
    builtIn: readonly Module[],
  ) {
    this.modules = new Set(builtIn);
    this.declared = new Set(world.components().map((component) => world.store(component)));
    this.sources.add(() => [world.service(ContentFiles).mainFolder()]);
    ({ content: this.content, diagnostics: this.diagnostics } = finish(this.read()));
    world.eachModule((module, owner) => {
      if (this.modules.has(module)) return;
      this.modules.add(module);
      this.markStale();
      owner.onStop(() => this.modules.delete(module) && this.markStale());
    });
  }

  get isReloading(): boolean {
    return this.work !== undefined;
  }

  /** `listPaths` is asked at each reading, so that a reload finds new files. */
  addSource(listPaths: () => readonly string[]): Dispose {
    this.sources.add(listPaths);
    return () => this.sources.delete(listPaths);
  }

  /** Reads the files again, a little on each tick. A reload that is under way starts over. */
  reload(done?: (outcome: ReloadOutcome) => void): void {
    if (done) this.waiting.push(done);
    this.work = this.readAndCompare();
  }

  continueReload(): void {
    const { work } = this;
    // If a step throws, the reload is over and the content stays as it was.
    this.work = undefined;
    for (let spent = 0; work && spent < WORK_MS_PER_TICK; ) {
      const step = work.next();
      if (!step.done) spent += step.value;
      else {
        this.apply(step.value);
        return;
      }
    }
    this.work = work;
  }

  /** Reads content again at once, if modules have come or gone. Otherwise that is a reload like any other. */
  refresh(): void {
    if (!this.isStale) return;
    this.work = undefined;
    this.apply(finish(this.read()));
  }

  /** Held back at the start until addons have loaded, since they may bring what content lacks. */
  startReporting(): void {
    const { spawns, zones, maps, definitions } = this.content;
    this.printed = new Set();
    this.report();
    const counts = `${spawns.length} spawn entries, ${zones.length} zones, ${maps.biomes.length} biome maps`;
    this.world.log.info(`Loaded ${counts} and ${definitions.length} .uri definitions.`);
  }

  private markStale(): void {
    this.isStale = true;
    this.reload();
  }

  private read(): Work<LoadResult> {
    const paths: string[] = [];
    for (const source of this.sources) this.world.attempt('Finding content', () => paths.push(...source()));
    return this.world.service(ContentFiles).load({ paths, ...termsOf([...this.modules]) });
  }

  /** Comparing old and new definitions is the slow part of applying them, so it is prepared in steps too. */
  private *readAndCompare(): Work<LoadResult> {
    const result = yield* this.read();
    for (const definition of [...this.content.definitions, ...result.content.definitions]) {
      meaningOf(definition);
      yield 0.02;
    }
    return result;
  }

  private apply({ content, diagnostics, heldBack }: LoadResult): void {
    const { world } = this;
    const previous = { ...this.content };
    const stores = world.components().map((component) => world.store(component));
    const newComponents = stores.filter((store) => !this.declared.has(store)).map(({ component }) => component.name);
    this.isStale = false;
    this.declared = new Set(stores);
    this.diagnostics = diagnostics;
    Object.assign(this.content, content);
    world.emit(ContentChanged, { previous, newComponents });
    this.report();
    for (const done of this.waiting.splice(0)) done({ diagnostics, heldBack });
  }

  /** Prints what the last report did not. */
  private report(): void {
    const { printed, world } = this;
    if (!printed) return;
    // The providers module warns instead, and only of what is really missing.
    const lines = this.diagnostics
      .filter(({ code }) => code !== 'needs-provider')
      .map((diagnostic) => ({ isError: diagnostic.severity === 'error', text: formatDiagnostic(diagnostic) }));
    const fresh = lines.filter(({ text }) => !printed.has(text)).sort((a, b) => Number(b.isError) - Number(a.isError));
    for (const { isError, text } of fresh.slice(0, MAX_PRINTED)) world.log[isError ? 'error' : 'warn'](text);
    if (fresh.length > MAX_PRINTED) world.log.warn(`And ${fresh.length - MAX_PRINTED} more: run "tallgrass check".`);
    this.printed = new Set(lines.map(({ text }) => text));
  }
}

export const Contents = defineService<ContentKeeper>('Contents');

import { type Dispose, defineService, type Module, type World } from '../../../ecs/index.ts';
import type { Content } from '../../../loader/definitions.ts';
import { type Diagnostic, formatDiagnostic } from '../../../loader/diagnostics.ts';
import type { LoadOptions, LoadResult } from '../../../loader/load.ts';
import { ContentChanged } from './content.ts';
import { termsOf } from './terms.ts';

const MAX_PRINTED = 50;

/** The server's disk. */
export interface ContentFilesPort {
  /** The owner's own content folder. Throws if the setting names no resource. */
  mainFolder(): string;
  pathIn(resource: string, path: string): string;
  /** The `.uri` files of a resource that match any of its manifest's patterns. */
  findScripts(resource: string, patterns: readonly string[]): string[];
  load(options: LoadOptions): LoadResult;
}

export const ContentFiles = defineService<ContentFilesPort>('ContentFiles');

/** Keeps the world's content equal to its folders, as read by the modules that are running. */
export class ContentKeeper {
  /** Always the same object. Its parts are replaced. */
  readonly content: Content;
  private readonly pathLists = new Set<readonly string[]>();
  private readonly modules: Set<Module>;
  private diagnostics: Diagnostic[] = [];
  private printed: Set<string> | undefined;
  private declared: Set<unknown>;
  private isStale = false;

  constructor(
    private readonly world: World,
    builtIn: readonly Module[],
  ) {
    this.modules = new Set(builtIn);
    this.declared = new Set(world.components().map((component) => world.store(component)));
    world.attempt('Finding the content folder', () => this.pathLists.add([world.service(ContentFiles).mainFolder()]));
    this.content = this.read();
    world.eachModule((module, owner) => {
      if (this.modules.has(module)) return;
      this.modules.add(module);
      this.markStale();
      owner.onStop(() => this.modules.delete(module) && this.markStale());
    });
  }

  addPaths(paths: readonly string[]): Dispose {
    this.pathLists.add(paths);
    return () => this.pathLists.delete(paths);
  }

  /** Reads content again now, if modules have come or gone. Otherwise that waits for the next tick. */
  refresh(): void {
    if (!this.isStale) return;
    const { world, content } = this;
    const previous = { ...content };
    const stores = world.components().map((component) => world.store(component));
    const newComponents = stores.filter((store) => !this.declared.has(store)).map(({ component }) => component.name);
    this.isStale = false;
    this.declared = new Set(stores);
    Object.assign(content, this.read());
    world.emit(ContentChanged, { previous, newComponents });
    this.report();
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
    if (!this.isStale) this.world.after(0, () => this.refresh());
    this.isStale = true;
  }

  private read(): Content {
    const paths = [...this.pathLists].flat();
    const { content, diagnostics } = this.world.service(ContentFiles).load({ paths, ...termsOf([...this.modules]) });
    this.diagnostics = diagnostics;
    return content;
  }

  /** Prints what the last report did not. */
  private report(): void {
    const { printed, world } = this;
    if (!printed) return;
    // The providers module warns instead, and only of what is really missing.
    const lines = this.diagnostics
      .filter(({ code }) => code !== 'needs-provider')
      .map((diagnostic) => ({
        isError: diagnostic.severity === 'error',
        text: formatDiagnostic(diagnostic),
      }));
    const fresh = lines.filter(({ text }) => !printed.has(text)).sort((a, b) => Number(b.isError) - Number(a.isError));
    for (const { isError, text } of fresh.slice(0, MAX_PRINTED)) world.log[isError ? 'error' : 'warn'](text);
    if (fresh.length > MAX_PRINTED) world.log.warn(`And ${fresh.length - MAX_PRINTED} more: run "tallgrass check".`);
    this.printed = new Set(lines.map(({ text }) => text));
  }
}

export const Contents = defineService<ContentKeeper>('Contents');

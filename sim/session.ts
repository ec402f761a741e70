import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PED_HEIGHT } from '../components/body.ts';
import type { Dispose, WorldEvent } from '../ecs/index.ts';
import type { Content } from '../loader/definitions.ts';
import { type Diagnostic, loadContent } from '../loader/index.ts';
import type { Point } from '../systems/shared/geometry.ts';
import { type Addon, openAddons, withAddons } from './addons.ts';
import { type Bot, type BotOptions, Crowd } from './bots/crowd.ts';
import { type Client, createHost, type Host, type HostOptions, type JoinOptions, type Player } from './host/index.ts';
import { Landscape } from './landscape.ts';
import { PACKAGE_ROOT, SHIPPED_CONTENT } from './paths.ts';

export const RESOURCE = 'tallgrass';
const CONTENT_RESOURCE = 'tallgrass-content';

/** Bots move in steps of this length, a fifth of the time between two polls of a player. */
const STEP_MS = 100;

/** How the kernel words a system, a handler or a module that has thrown. */
const FAILURE = /\[tallgrass\] .*(in module ".*" failed|did not start)/;

export interface SessionOptions extends HostOptions {
  /** A content folder. Default: the shipped one. */
  content?: string;
  /** The folders of built addons, or of any other resources. Each runs under its folder's name. */
  addons?: readonly string[];
  seed?: number;
}

/** The built resource running on the headless host. */
export interface Session {
  readonly host: Host;
  /** The same content as the resource has loaded, and what is wrong with it. */
  readonly content: Content;
  readonly diagnostics: Diagnostic[];
  readonly addons: readonly Addon[];
  readonly landscape: Landscape;
  readonly crowd: Crowd;
  /** A player with a real client, standing on the surface. */
  join(at: Point, options?: Omit<JoinOptions, 'position' | 'light'>): Player & { client: Client };
  addBots(count: number, options?: BotOptions): Bot[];
  /** Moves time, and the bots with it. */
  advance(ms: number): Promise<void>;
  /** Observes a world event that the server repeats to other resources. */
  on<Payload>(event: WorldEvent<Payload>, listener: (payload: Payload) => void): Dispose;
  /** Everything that has thrown, crashed or broken a rule of the platform. */
  failures(): string[];
  close(): void;
}

const byName = (addons: Addon[]): Record<string, string> =>
  Object.fromEntries(addons.map(({ name, folder }) => [name, folder]));

export async function startSession(options: SessionOptions = {}): Promise<Session> {
  const {
    content: folder = SHIPPED_CONTENT,
    addons: folders,
    seed = 1,
    resources,
    convars,
    onLog,
    ...hostOptions
  } = options;
  if (!existsSync(join(PACKAGE_ROOT, 'dist/server.js')))
    throw new Error('The resource is not built. Run "npm run build".');
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${folder} is not a folder. Give the folder that holds your content files.`);
  }
  const addons = await openAddons(folders, convars);
  const { content, diagnostics } = loadContent(withAddons([folder], addons));
  const landscape = new Landscape(content);
  const logged: string[] = [];
  // FiveM lets a resource read only what lies in a resource, so the folder is made one.
  const mount = { folder, manifest: "fx_version 'cerulean'\ngame 'gta5'" };
  const host = await createHost({
    terrain: landscape,
    ...hostOptions,
    // Modules come first, so that content can use them at once. A resource that only calls exports needs them to exist.
    resources: {
      [CONTENT_RESOURCE]: mount,
      ...resources,
      ...byName(addons.filter(({ modules }) => modules.length > 0)),
      [RESOURCE]: PACKAGE_ROOT,
      ...byName(addons),
    },
    convars: { tallgrass_seed: seed, tallgrass_content: `@${CONTENT_RESOURCE}`, ...convars },
    onLog(line) {
      if (FAILURE.test(line.text)) logged.push(line.text);
      onLog?.(line);
    },
  });
  const crowd = new Crowd(host, landscape, seed);
  return {
    host,
    content,
    diagnostics,
    addons,
    landscape,
    crowd,
    join: ({ x, y }, more) => host.join({ ...more, position: { x, y, z: landscape.surfaceZ(x, y) + PED_HEIGHT } }),
    addBots: (count, bots) => Array.from({ length: count }, () => crowd.add(bots)),
    async advance(ms) {
      const step = crowd.bots.size > 0 ? STEP_MS : ms;
      for (let left = ms; left > 0; left -= step) {
        crowd.move(Math.min(step, left) / 1000);
        await host.advance(Math.min(step, left));
      }
    },
    on: ({ name }, listener) => host.on(`tallgrass:${name}`, listener as (payload: unknown) => void),
    failures: () => [...host.errors.map(({ text }) => text), ...logged],
    close: () => host.close(),
  };
}

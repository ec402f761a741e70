import { setImmediate as yieldToNode } from 'node:timers/promises';
import { LuaFactory } from 'wasmoon';
import type { Client } from './client/client.ts';
import { ModelCatalogue } from './client/models.ts';
import { type HostError, Journal, type LogLine } from './journal.ts';
import { createStateBag } from './js/state-bags.ts';
import type { Meter } from './meter.ts';
import type { HostOptions, JoinOptions, ResourceSource, Terrain } from './options.ts';
import { Kvp, type KvpDisk } from './scripting/kvp.ts';
import type { Listener } from './scripting/observers.ts';
import type { OneSync } from './server/onesync.ts';
import type { Player } from './server/player.ts';
import { Server } from './server/server.ts';

const TICK_MS = 50;
const FLAT_LAND: Terrain = { groundZ: (): number => 0, waterZ: (): undefined => undefined };

/** Boots a server and starts the given resources. */
export async function createHost(options: HostOptions = {}): Promise<Host> {
  const { frameMs = 1000 / 60, resources = {} } = options;
  if (!(frameMs > 0)) throw new Error(`frameMs must be a positive number, got ${frameMs}.`);
  const clock = { now: 0 };
  const platform = {
    clock,
    epoch: options.epoch ?? Date.UTC(2026, 0, 1, 12),
    journal: new Journal(clock, options.onLog),
    lua: await new LuaFactory().getLuaModule(),
    terrain: options.terrain ?? FLAT_LAND,
    models: new ModelCatalogue(options.models ?? []),
  };
  const server = new Server(platform, new Kvp(options.kvp, options.onKvpWrite));
  for (const [name, value] of Object.entries({ onesync: 'on', ...options.convars }))
    server.setConvar(name, String(value), false);
  const host = new Host(server, frameMs);
  try {
    for (const [name, source] of Object.entries(resources)) host.addResource(name, source);
  } catch (error) {
    host.kill();
    throw error;
  }
  for (const name of Object.keys(resources)) host.start(name);
  return host;
}

/** A headless FiveM server and its players, on a clock that moves only when told to. */
export class Host {
  readonly logs: readonly LogLine[];
  readonly errors: HostError[];
  /** What each resource has cost on the server. */
  readonly meter: Meter;
  /** What has been saved; give it to `createHost` to boot on it. */
  readonly kvp: KvpDisk;
  /** `GlobalState`, as a server script sees it. */
  readonly globalState: Record<string, unknown>;
  /** The networked peds and vehicles. */
  readonly oneSync: OneSync;
  private readonly clock: { now: number };
  private nextTick = TICK_MS;
  private horizon = 0;
  private isClosed = false;

  constructor(
    private readonly server: Server,
    private readonly frameMs: number,
  ) {
    this.clock = server.platform.clock;
    this.logs = server.platform.journal.logs;
    this.errors = server.platform.journal.errors;
    this.oneSync = server.oneSync;
    this.meter = server.meter;
    this.kvp = server.kvp.disk;
    this.globalState = createStateBag(server.codec, 'global');
  }

  /** Virtual milliseconds since boot. */
  get now(): number {
    return this.clock.now;
  }

  get players(): Player[] {
    return [...this.server.players.joined.values()];
  }

  /** Makes a resource known without starting it. */
  addResource(name: string, source: ResourceSource): void {
    this.server.resources.add(name, source);
  }

  start(name: string): boolean {
    return this.server.resources.start(name);
  }

  stop(name: string): void {
    this.server.resources.stop(name);
  }

  restart(name: string): boolean {
    return this.server.resources.restart(name);
  }

  join(options: JoinOptions & { light?: false }): Player & { client: Client };
  join(options: JoinOptions): Player;
  join(options: JoinOptions): Player {
    return this.server.players.connect(options);
  }

  /** Runs every server tick and client frame of the next `ms`. */
  async advance(ms: number): Promise<void> {
    const until = this.extend(ms);
    while (this.runToTick(until)) await yieldToNode();
    this.clock.now = Math.max(this.clock.now, until);
    await yieldToNode();
  }

  /** Lets time pass with no tick and no frame, as in a hitch. */
  stall(ms: number): void {
    this.clock.now = this.extend(ms);
    this.nextTick = Math.max(this.nextTick, this.clock.now);
  }

  /** The server runs no tick in the next `ms` that `advance` lets pass. The clients carry on. */
  stallServer(ms: number): void {
    this.nextTick = Math.max(this.nextTick, this.clock.now + ms);
  }

  /** Runs a line in the server's console. */
  command(line: string): void {
    this.server.execute(line);
  }

  addAce(principal: string, object: string): void {
    this.server.access.addAce(principal, object, true);
  }

  /** Observes a local event on the server. Returns a function that stops observing. */
  on(name: string, listener: Listener): () => void {
    return this.server.on(name, listener);
  }

  emit(name: string, ...args: unknown[]): void {
    this.server.emit(name, this.server.codec.encodeAll(args));
  }

  callExport<T = unknown>(resource: string, name: string, ...args: unknown[]): T {
    return this.server.callExport<T>(resource, name, ...args);
  }

  /** Shuts down in good order: resources stop, and what they wrote is saved. */
  close(): void {
    if (this.isClosed) return;
    for (const name of [...this.server.scripts.keys()].reverse()) this.stop(name);
    this.server.kvp.flush();
    this.kill();
  }

  /** Ends as a dying process does: with no stop event, and losing the writes that were not flushed. */
  kill(): void {
    this.isClosed = true;
    for (const side of [this.server, ...this.server.clients]) side.abort();
    this.server.resources.removeScratch();
  }

  private extend(ms: number): number {
    if (!(ms >= 0 && Number.isFinite(ms))) throw new Error(`Time moves by a finite, non-negative amount, not ${ms}.`);
    this.horizon += ms;
    return this.horizon;
  }

  /** Runs the frames before the next tick, then that tick. Returns false if `until` comes first. */
  private runToTick(until: number): boolean {
    const { server, clock, frameMs } = this;
    if (this.isClosed) return false;
    const end = Math.min(until, this.nextTick);
    // Frames are counted from boot, and the margin keeps rounding from skipping or repeating one.
    const margin = 1e-6;
    for (let frame = Math.floor(clock.now / frameMs + margin) + 1; frame <= end / frameMs + margin; frame++) {
      if (server.clients.size === 0) break;
      clock.now = Math.min(end, frame * frameMs);
      for (const client of [...server.clients]) client.frame();
    }
    if (this.nextTick > until) return false;
    clock.now = this.nextTick;
    this.nextTick += TICK_MS;
    server.tick();
    return true;
  }
}

import { clientNatives } from '../natives/client/index.ts';
import type { NativeTable } from '../natives/native.ts';
import type { Resource } from '../resources/resource.ts';
import { parseCommands } from '../scripting/commands.ts';
import { Kvp } from '../scripting/kvp.ts';
import type { Script } from '../scripting/script.ts';
import { Side } from '../scripting/side.ts';
import { bagOf } from '../server/onesync.ts';
import type { Player } from '../server/player.ts';
import type { Server } from '../server/server.ts';
import { eventSize } from '../wire/size.ts';
import type { Wire } from '../wire/values.ts';
import { Clones } from './clones.ts';
import { ModelStreamer } from './models.ts';
import { type Focus, Nui } from './nui.ts';
import { type Ped, PedPool } from './peds.ts';

/** From joining until the player's scripts run. Events sent in between are lost. */
const LOADING_MS = 100;

/** One player's game. */
export class Client extends Side {
  readonly kind = 'client';
  readonly natives: NativeTable = clientNatives;
  readonly kvp = new Kvp();
  readonly pool: PedPool = new PedPool(this);
  readonly models: ModelStreamer = new ModelStreamer(this);
  readonly keyMappings = new Set<{ command: string; label: string; key: string }>();
  /** The weather that a script holds, if any. */
  weather: string | undefined;
  /** The time that a script holds, if any. */
  clock: { hour: number; minute: number; second: number } | undefined;
  frames = 0;
  /** Pool slots that the game's own crowd takes. */
  ambientPeds = 30;
  /** How far from the player the ground is known. */
  streamingRange = 300;
  private hasLoaded = false;
  private hasCrashed = false;
  private lastFrame: number;
  private stalledUntil = 0;
  private readonly parts = new Map<unknown, unknown>();
  private readonly pages = new Map<string, Nui>();

  constructor(
    readonly server: Server,
    readonly player: Player,
  ) {
    super(server.platform, player.id);
    this.lastFrame = this.platform.clock.now;
    this.inbox.postAt(this.lastFrame + LOADING_MS, (): void => {
      this.hasLoaded = true;
      for (const { resource } of [...server.scripts.values()]) this.start(resource);
    });
  }

  get clones(): Clones {
    return this.part(Clones);
  }

  /** The peds that scripts have made, and the networked ones in scope. */
  get peds(): Ped[] {
    return [...this.pool.local.values()];
  }

  get nativeCalls(): number {
    return [...this.meter.resources.values()].reduce((total, usage) => total + usage.nativeCalls, 0);
  }

  /** The outcome of every resource's vote. */
  get focus(): Focus {
    const votes = [...this.pages.values()].map(({ focus }) => focus).filter((vote) => vote.keyboard || vote.cursor);
    const any = (field: keyof Focus): boolean => votes.some((vote) => vote[field]);
    return { keyboard: any('keyboard'), cursor: any('cursor'), keepInput: any('keepInput') };
  }

  /** The state that one topic of natives keeps on this client, made on first use. */
  part<Part>(Topic: new (client: Client) => Part): Part {
    if (!this.parts.has(Topic)) this.parts.set(Topic, new Topic(this));
    return this.parts.get(Topic) as Part;
  }

  nui(resource: string): Nui {
    const page = this.pages.get(resource) ?? new Nui(this, resource);
    this.pages.set(resource, page);
    return page;
  }

  /** Presses and releases a key. A page with the keyboard swallows it, unless it keeps game input. */
  pressKey(key: string): void {
    if (this.focus.keyboard && !this.focus.keepInput) return;
    for (const mapping of [...this.keyMappings]) {
      if (mapping.key !== key.toUpperCase()) continue;
      this.execute(mapping.command);
      const release = mapping.command.replace(/^\+/, '-');
      if (release !== mapping.command && this.commands.has(release)) this.execute(release);
    }
  }

  /** Deletes a ped behind its script's back, as the game or another resource may. */
  deletePed(handle: number): void {
    this.pool.delete(handle);
  }

  /** The game draws no frame in the next `ms`. What is sent to it waits. */
  stall(ms: number): void {
    this.stalledUntil = this.platform.clock.now + ms;
  }

  isStreamedIn(x: number, y: number): boolean {
    return Math.hypot(x - this.player.position.x, y - this.player.position.y) <= this.streamingRange;
  }

  crash(cause: string): void {
    if (this.hasCrashed) return;
    this.hasCrashed = true;
    this.fail('crash', `The game crashed: ${cause}.`, this.stack.at(-1)?.name);
    this.server.inbox.post(() => this.player.drop(`Game crashed: ${cause}`));
  }

  frame(): void {
    const { now } = this.platform.clock;
    if (this.hasCrashed || now < this.stalledUntil) return;
    for (const ped of this.pool.local.values()) ped.step(this, (now - this.lastFrame) / 1000);
    this.lastFrame = now;
    this.frames++;
    this.tickScripts();
  }

  /** Starts or stops a resource because the server has. */
  follow(resource: Resource, isStarted: boolean): void {
    if (this.hasLoaded) this.inbox.post(() => (isStarted ? this.start(resource) : this.stop(resource.name)));
  }

  disconnect(): void {
    if (this.hasCrashed) this.abort();
    for (const name of [...this.scripts.keys()].reverse()) this.stop(name);
  }

  convar(name: string): string | undefined {
    return this.server.replicatedConvars.has(name.toLowerCase()) ? this.server.convar(name) : undefined;
  }

  knownResources(): Resource[] {
    return [...this.scripts.values()].map(({ resource }) => resource);
  }

  findResource(name: string): Resource | undefined {
    return (this.scripts.get(name) ?? this.scripts.get(this.server.findResource(name)?.name ?? name))?.resource;
  }

  readFile(resource: Resource, file: string): Buffer | undefined {
    return resource.readDownloaded(file);
  }

  send({ usage }: Script, name: string, args: Wire[], bytesPerSecond?: number): void {
    if (this.hasCrashed) return;
    usage.eventsSent++;
    usage.bytesSent += eventSize(name, args);
    this.player.uplink.event(name, args, bytesPerSecond);
  }

  replicate(bag: string, key: string, value: Wire, isChanged: boolean): void {
    if (isChanged) this.player.uplink.stateBag(bag, key, value);
  }

  entityBag(handle: number): string {
    const entity = this.clones.entityOf(handle);
    return entity ? bagOf(entity) : `localEntity:${handle}`;
  }

  /** A command that no client script has goes to the server. */
  execute(input: string): void {
    for (const line of parseCommands(input)) {
      if (this.commands.has(line.name)) this.commands.run(line, 0);
      else this.player.uplink.command(line);
    }
  }

  private start(resource: Resource): void {
    this.startScript(resource, () => this.nui(resource.name).open());
  }

  private stop(name: string): void {
    this.stopScript(name);
    this.nui(name).close();
  }
}

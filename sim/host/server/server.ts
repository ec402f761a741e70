import type { Client } from '../client/client.ts';
import type { NativeTable } from '../natives/native.ts';
import { serverNatives } from '../natives/server/index.ts';
import type { Platform } from '../platform.ts';
import { Registry } from '../resources/registry.ts';
import type { Resource } from '../resources/resource.ts';
import { parseCommands } from '../scripting/commands.ts';
import { transferMs } from '../scripting/inbox.ts';
import type { Kvp } from '../scripting/kvp.ts';
import type { Script } from '../scripting/script.ts';
import { Side } from '../scripting/side.ts';
import { binarySize, eventSize } from '../wire/size.ts';
import type { Wire } from '../wire/values.ts';
import { Access } from './access.ts';
import { BagFeed } from './bag-feed.ts';
import { runCommand } from './console.ts';
import { OneSync } from './onesync.ts';
import type { Player } from './player.ts';
import { Players } from './players.ts';

const EVERY_PLAYER = -1;
const SERVER_AS_SOURCE = 65535;
const LARGE_EVENT_BYTES = 1_000_000;
const HITCH_MS = 150;

export class Server extends Side {
  readonly kind = 'server';
  readonly natives: NativeTable = serverNatives;
  readonly resources: Registry = new Registry(this);
  readonly players: Players = new Players(this);
  readonly bagFeed: BagFeed = new BagFeed(this);
  readonly oneSync: OneSync = new OneSync(this);
  readonly access = new Access();
  readonly clients = new Set<Client>();
  readonly replicatedConvars = new Set<string>();
  /** `writer/owner` for each resource that may write in another's folder. */
  readonly writeGrants = new Set<string>();
  hasOneSync = false;
  private readonly convars = new Map<string, string>();
  private lastTick = 0;
  private lastEvent = { name: '', bytes: 0 };

  constructor(
    platform: Platform,
    readonly kvp: Kvp,
  ) {
    super(platform);
  }

  tick(): void {
    const gap = this.gameTimer - this.lastTick;
    if (gap > HITCH_MS) this.log('warn', `server thread hitch warning: timer interval of ${gap} milliseconds`);
    this.lastTick = this.gameTimer;
    this.oneSync.tick();
    this.bagFeed.updateScopes();
    this.tickScripts();
  }

  convar(name: string): string | undefined {
    return this.convars.get(name.toLowerCase());
  }

  setConvar(name: string, value: string, isReplicated: boolean): void {
    this.convars.set(name.toLowerCase(), value);
    if (isReplicated) this.replicatedConvars.add(name.toLowerCase());
    this.hasOneSync = ['on', 'legacy'].includes(this.convar('onesync') ?? 'off');
  }

  knownResources(): Resource[] {
    return [...this.resources.all.values()];
  }

  findResource(name: string): Resource | undefined {
    return this.resources.find(name);
  }

  readFile(resource: Resource, file: string): Buffer | undefined {
    return resource.read(file);
  }

  mayWrite(writer: string, owner: string): boolean {
    return writer === owner || this.writeGrants.has(`${writer}/${owner}`);
  }

  send(script: Script, name: string, [target, ...args]: Wire[], bytesPerSecond?: number): void {
    const id = typeof target === 'number' || typeof target === 'string' ? Number(target) : 0;
    if (!id) throw new Error(`the target must be a player's server id or -1, got ${target}`);
    const bytes = eventSize(name, args);
    if (bytes >= LARGE_EVENT_BYTES && bytesPerSecond === undefined)
      script.log('warn', `Sending the large event ${name} (${bytes} bytes); consider a latent event.`);
    const { joined } = this.players;
    for (const player of id === EVERY_PLAYER ? joined.values() : [joined.get(id)]) {
      if (!player) continue;
      script.usage.eventsSent++;
      script.usage.bytesSent += bytes;
      if (bytesPerSecond === undefined) deliver(player, name, args);
      else this.inbox.postAt(this.gameTimer + transferMs(bytes, bytesPerSecond), () => deliver(player, name, args));
    }
  }

  /** Meters an event of one buffer to a light player whom nobody observes. Returns false for any other recipient. */
  countUnread({ usage }: Script, name: string, target: unknown, length: number): boolean {
    const player = typeof target === 'object' ? undefined : this.players.find(Number(target));
    if (!player || player.client || player.observers.has(name) || length >= LARGE_EVENT_BYTES / 2) return false;
    if (this.lastEvent.name !== name) this.lastEvent = { name, bytes: eventSize(name, []) };
    usage.eventsSent++;
    usage.bytesSent += this.lastEvent.bytes + binarySize(length);
    return true;
  }

  replicate(bag: string, key: string, value: Wire, isChanged: boolean): void {
    this.bagFeed.publish(bag, key, value, isChanged);
  }

  entityBag(handle: number): string {
    return `entity:${this.oneSync.entities.get(handle)?.netId ?? this.players.byPed(handle)?.id ?? 0}`;
  }

  /** The console may run anything; a resource needs the ACE, as the principal `resource.NAME`. */
  execute(input: string, script?: Script): void {
    const principals = script && [`resource.${script.name}`];
    for (const line of parseCommands(input)) runCommand(this, line, { source: 0, principals });
  }
}

function deliver({ client, observers }: Player, name: string, args: Wire[]): void {
  client?.inbox.post(() => client.receive(name, args, SERVER_AS_SOURCE));
  observers.notify(name, args);
}

import { Client } from '../client/client.ts';
import { wrapHeading } from '../client/peds.ts';
import type { JoinOptions, Vec3 } from '../options.ts';
import { parseCommands } from '../scripting/commands.ts';
import { type Listener, Observers } from '../scripting/observers.ts';
import type { Server } from './server.ts';
import { Uplink } from './uplink.ts';

/** A connection. Its position, heading, bucket and life are the caller's to change. */
export class Player {
  readonly name: string;
  readonly identifiers: string[];
  position: Vec3;
  heading: number;
  bucket: number;
  isDead = false;
  isConnected = true;
  /** Why the player left, or was turned away. */
  dropReason: string | undefined;
  /** The server's handle for the player's ped; 0 until there is one. */
  ped = 0;
  /** Undefined for a light player. */
  readonly client: Client | undefined;
  readonly uplink: Uplink;
  readonly observers: Observers;

  constructor(
    private readonly server: Server,
    readonly id: number,
    options: JoinOptions,
  ) {
    this.name = options.name ?? `Player ${id}`;
    this.identifiers = [...(options.identifiers ?? [`license:${id.toString(16).padStart(40, '0')}`])];
    this.position = { ...options.position };
    this.heading = options.heading ?? 0;
    this.bucket = options.bucket ?? 0;
    this.uplink = new Uplink(server, this);
    this.observers = new Observers(server);
    this.client = options.light ? undefined : new Client(server, this);
  }

  get compassHeading(): number {
    return wrapHeading(this.heading);
  }

  get principals(): string[] {
    return [`player.${this.id}`, ...this.identifiers.map((identifier) => `identifier.${identifier}`)];
  }

  drop(reason = 'Exiting'): void {
    this.server.players.drop(this, reason, '');
  }

  /** Runs a line as typed in chat, with or without its slash. */
  command(line: string): void {
    const input = line.replace(/^\//, '');
    if (this.client) this.client.execute(input);
    else for (const command of parseCommands(input)) this.uplink.command(command);
  }

  /** Sends the server an event, as a script on this player's client could. */
  emitNet(name: string, ...args: unknown[]): void {
    this.uplink.event(name, this.server.codec.encodeAll(args));
  }

  /** Observes an event as the server sends it to this player. Returns a function that stops observing. */
  onNet(name: string, listener: Listener): () => void {
    return this.observers.add(name, listener);
  }
}

import type { Client } from '../client/client.ts';
import { sizeOf } from '../wire/size.ts';
import type { Wire } from '../wire/values.ts';
import { isInScope } from './onesync.ts';
import type { Player } from './player.ts';
import type { Server } from './server.ts';

const SEND_BUFFER = 131_072;

/** Sends the server's replicated state to the clients that may see it. */
export class BagFeed {
  private readonly replicated = new Map<string, Map<string, Wire>>();
  /** The bags that each client now receives. */
  private readonly subscriptions = new Map<Client, Set<string>>();

  constructor(private readonly server: Server) {}

  publish(bag: string, key: string, value: Wire, isChanged: boolean, writer?: Client): void {
    const bytes = sizeOf(value);
    if (bytes > SEND_BUFFER) {
      const text = `The state bag key ${key} takes ${bytes} bytes, and no more than ${SEND_BUFFER} can be sent.`;
      this.server.fail('violation', text, this.server.stack.at(-1)?.name);
      return;
    }
    const values = this.replicated.get(bag) ?? new Map<string, Wire>();
    if (!isChanged && values.has(key)) return;
    this.replicated.set(bag, values.set(key, value));
    const usage = writer ? undefined : this.server.stack.at(-1)?.usage;
    // Counted later, or the resource's own stopwatch would see it.
    if (usage) this.server.inbox.post(() => (usage.bagBytesSent += (key.length + bytes) * this.audienceOf(bag)));
    for (const [client, bags] of this.subscriptions)
      if (bags.has(bag) && client !== writer) send(client, bag, key, value);
  }

  /** Stores a player's write to their own bag, and passes it on to the others. */
  accept(player: Player, key: string, value: Wire): void {
    const bag = `player:${player.id}`;
    this.server.bags.set(bag, key, value, false);
    this.publish(bag, key, value, true, player.client);
  }

  greet({ client, id }: Player): void {
    if (!client) return;
    this.subscriptions.set(client, new Set());
    for (const bag of ['global', `player:${id}`]) this.subscribe(client, bag);
  }

  forget({ client, id }: Player): void {
    if (client) this.subscriptions.delete(client);
    this.forgetBag(`player:${id}`);
  }

  forgetBag(bag: string): void {
    for (const bags of [this.replicated, this.server.bags.all]) bags.delete(bag);
    for (const client of this.subscriptions.keys()) this.unsubscribe(client, bag);
  }

  /** Follows players into and out of each client's scope. */
  updateScopes(): void {
    for (const client of this.subscriptions.keys()) {
      for (const bag of this.replicated.keys()) {
        const other = bag.startsWith('player:') && this.server.players.find(Number(bag.slice('player:'.length)));
        if (!other || other === client.player) continue;
        if (isInScope(client.player, other)) this.subscribe(client, bag);
        else this.unsubscribe(client, bag);
      }
    }
  }

  subscribe(client: Client, bag: string): void {
    const bags = this.subscriptions.get(client);
    if (!bags || bags.has(bag)) return;
    bags.add(bag);
    for (const [key, value] of this.replicated.get(bag) ?? []) if (value !== null) send(client, bag, key, value);
  }

  unsubscribe(client: Client, bag: string): void {
    if (this.subscriptions.get(client)?.delete(bag)) client.inbox.post(() => client.bags.all.delete(bag));
  }

  private audienceOf(bag: string): number {
    const { players, oneSync } = this.server;
    const [kind, id] = bag.split(':');
    const holder = kind === 'player' ? players.find(Number(id)) : oneSync.byNetId.get(Number(id));
    let count = 0;
    for (const player of players.joined.values())
      if (kind === 'global' || (holder && isInScope(player, holder))) count++;
    return count;
  }
}

function send(client: Client, bag: string, key: string, value: Wire): void {
  client.inbox.post(() => client.bags.set(bag, key, value, false));
}

// From the transport's callback to the handler, with one zod schema for both. Neither pays for FiveM's msgpack.
import { setImmediate as drain } from 'node:timers/promises';
import { EventsAPI, IEngineEvents } from '@open-core/framework/contracts/server';
import { Controller, init, OnNet, Players, Throttle } from '@open-core/framework/server';
import { container } from 'tsyringe';
import { z } from 'zod';
import { defineRequest, handleRequest, provide, TICK_MS } from '../../api/index.ts';
import { WorldContent } from '../../systems/server/content/content.ts';
import { networkModule } from '../../systems/server/network/module.ts';
import { ServerTransport, type ServerTransportPort } from '../../systems/server/network/port.ts';
import { playersModule } from '../../systems/server/players/module.ts';
import { GamePlayers, type PlayersPort } from '../../systems/server/players/port.ts';
import { RateLimiterService } from './node_modules/@open-core/framework/dist/runtime/server/services/rate-limiter.service.js';
import type { Contender, Race } from './race.ts';
import { count, FULL, load, startApp } from './setting.ts';

const Order = z.object({ item: z.string().max(32), amount: z.number().int().positive() });
const ORDER = { item: 'potion', amount: 1 };
const SERVER_IDS = Array.from({ length: FULL.players }, (_, index) => index + 1);

interface Endpoint {
  name: string;
  throttle: { limit: number; windowMs: number };
}

/** Our throttle reads the tick and theirs the wall clock. This window has passed on both by a player's next call. */
const ACCEPTED: Endpoint = { name: 'accepted', throttle: { limit: 10, windowMs: 1 } };
const THROTTLED: Endpoint = { name: 'throttled', throttle: { limit: 1, windowMs: 3_600_000 } };

const nothing = (): void => {};

const PLAYERS: PlayersPort = {
  online: () => SERVER_IDS,
  onJoin: () => nothing,
  onDrop: () => nothing,
  nameOf: (serverId) => `Player ${serverId}`,
  coordsOf: () => undefined,
  headingOf: () => 0,
  bucketOf: () => 0,
  isDead: () => false,
  teleport: nothing,
  hasAce: () => false,
};

function tallgrass({ name, throttle }: Endpoint): Contender {
  let sold = 0;
  let receive: Parameters<ServerTransportPort['onRequest']>[0] = nothing;
  const transport: ServerTransportPort = {
    send: nothing,
    onRequest(listener) {
      receive = listener;
      return nothing;
    },
  };
  const services = [
    provide(WorldContent, () => load()),
    provide(GamePlayers, () => PLAYERS),
    provide(ServerTransport, () => transport),
  ];
  const buy = handleRequest(defineRequest(name, Order), {
    allow: 'everyone',
    throttle,
    run(_world, _player, { amount }) {
      sold += amount;
    },
  });
  const app = startApp({ name: 'ports', services }, playersModule, networkModule, { name: 'shop', requests: [buy] });
  return {
    name: 'Tallgrass',
    prepare: () => app.advance(TICK_MS),
    run() {
      for (const serverId of SERVER_IDS) receive(serverId, name, ORDER, undefined);
    },
    outcome: () => sold,
  };
}

/** What OpenCore's own Node adapter adds to its contracts. */
interface NodeEvents {
  simulateClientEvent(name: string, clientId: number, payload: unknown): void;
}

/** Declares a controller, which `init` will find. Its decorators are applied as the compiler would apply them. */
function openCore({ name, throttle }: Endpoint): Contender {
  let sold = 0;
  class Shop {
    buy(_player: unknown, { amount }: z.infer<typeof Order>): void {
      sold += amount;
    }
  }
  // Its throttle tells endpoints apart by the name of their class.
  Object.defineProperty(Shop, 'name', { value: name });
  const decorators = [OnNet(name, { schema: Order }), Throttle(throttle.limit, throttle.windowMs)];
  const plain = Object.getOwnPropertyDescriptor(Shop.prototype, 'buy');
  Object.defineProperty(
    Shop.prototype,
    'buy',
    Reflect.decorate(decorators as MethodDecorator[], Shop.prototype, 'buy', plain),
  );
  Controller()(Shop);
  return {
    name: '@open-core/framework',
    async run() {
      const events = container.resolve<NodeEvents>(EventsAPI as never);
      for (const serverId of SERVER_IDS) {
        events.simulateClientEvent(name, serverId, ORDER);
        // Its pipeline is asynchronous, and FiveM lets promises go on between events.
        await undefined;
      }
      await drain();
    },
    outcome: () => sold,
  };
}

async function startOpenCore(): Promise<void> {
  // Its Node adapter asks the container for a tick interval that nothing provides. This is its default.
  container.register(Number, { useValue: 0 });
  // Version 1.1.1 would make a new limiter for each call, and so never throttle. It does not export the class.
  container.registerSingleton(RateLimiterService);
  await init({ mode: 'STANDALONE' });
  const engine = container.resolve<IEngineEvents>(IEngineEvents as never);
  const players = container.resolve<Players>(Players as never);
  for (const serverId of SERVER_IDS) engine.emit('playerJoining', serverId, { license: `license:${serverId}` });
  await drain();
  for (const player of players.getAll()) player.linkAccount(player.clientID);
}

export async function races(): Promise<Race[]> {
  const all = [ACCEPTED, THROTTLED].map((endpoint) => ({
    work: `${count(SERVER_IDS.length)} guarded network events, ${endpoint.name}`,
    ours: tallgrass(endpoint),
    rivals: [openCore(endpoint)],
  }));
  await startOpenCore();
  return all;
}

import { BODY_HYSTERESIS } from '../../../components/body.ts';
import { Hello } from '../../../components/network.ts';
import { Player, PlayerReady } from '../../../components/player.ts';
import { defineModule, defineService, defineSystem, handleRequest, provide, type World } from '../../../ecs/index.ts';
import { Replicator, type Send } from '../../../ecs/net/replicator.ts';
import { ContentChanged, WorldContent } from '../content/content.ts';
import { Clients } from './clients.ts';
import { Gate, Gates } from './gate.ts';
import { ServerTransport } from './port.ts';
import { serveRequests } from './requests.ts';

const Replication = defineService<Replicator>('Replication');

const Sender = defineService<Send>('PacketSender');

const rangeOf = (world: World): number => world.service(WorldContent).config.bodies.range + BODY_HYSTERESIS;

const replicate = defineSystem({
  name: 'replicate',
  phase: 'sync',
  run: (world) => world.service(Replication).flush(),
});

const greet = handleRequest(Hello, {
  allow: 'everyone',
  // Each hello costs a snapshot.
  throttle: { limit: 3, windowMs: 5000 },
  run(world, player) {
    const replicator = world.service(Replication);
    const isFirst = !replicator.hasViewer(player);
    replicator.addViewer(player, world.service(Sender));
    if (isFirst) world.emit(PlayerReady, { player });
  },
});

export const networkModule = defineModule({
  name: 'network',
  components: [Player],
  services: [
    provide(Gates, (world) => new Gate(world)),
    provide(Replication, (world) => new Replicator(world, rangeOf(world))),
    provide(Sender, (world) => {
      const transport = world.service(ServerTransport);
      const { serverId } = world.store(Player).fields;
      return (packet, viewer) => transport.send(serverId[viewer], packet);
    }),
    provide(Clients, (world) => {
      const replicator = world.service(Replication);
      return {
        isReady: (player) => replicator.hasViewer(player),
        send: (player, event, payload) => replicator.sendMessage(player, event.name, payload),
      };
    }),
  ],
  systems: [replicate],
  requests: [greet],
  onModuleInit(world) {
    world.watch(Player, (player, change) => {
      if (change === 'removed') world.service(Replication).removeViewer(player);
    });
    world.on(ContentChanged, () => world.service(Replication).setRange(rangeOf(world)));
    serveRequests(world);
  },
});

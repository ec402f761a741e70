import { Bucket, Player } from '../../../components/player.ts';
import { defineModule, defineSystem, provide } from '../../../ecs/index.ts';
import { ContentChanged, catchUpComponents, WorldContent } from '../content/content.ts';
import { GamePlayers } from './port.ts';
import { Players, Roster } from './roster.ts';

const pollPlayers = defineSystem({
  name: 'poll-players',
  phase: 'input',
  query: [Player],
  period: 500,
  spread: true,
  run(world, { slots }) {
    const players = world.service(Players);
    for (const slot of slots) players.poll(slot);
  },
});

const collectMoves = defineSystem({
  name: 'collect-moves',
  phase: 'input',
  after: [pollPlayers.name],
  run: (world) => world.service(Players).collectMoves(),
});

export const playersModule = defineModule({
  name: 'players',
  components: [Bucket],
  services: [provide(Players, (world) => new Roster(world))],
  systems: [pollPlayers, collectMoves],
  onModuleInit(world) {
    world.on(ContentChanged, (change) => {
      const [now, before] = [world.service(WorldContent), change.previous].map(
        ({ config }) => config.player.components,
      );
      for (const player of world.query([Player]).entities()) catchUpComponents(world, player, now, before, change);
    });
  },
  onReady(world) {
    const port = world.service(GamePlayers);
    const players = world.service(Players);
    world.onStop(port.onJoin((serverId) => players.add(serverId)));
    world.onStop(port.onDrop((serverId) => players.remove(serverId)));
    // A restart replays no join.
    for (const serverId of port.online()) players.add(serverId);
  },
});

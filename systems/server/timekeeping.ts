import { Player } from '../../components/player.ts';
import { AskTime, TimeSignal } from '../../components/timekeeping.ts';
import { defineModule, type Entity, handleRequest, type World } from '../../ecs/index.ts';
import { onDrift } from '../shared/drift.ts';
import { Clients } from './network/clients.ts';

function tellTime(world: World, player: Entity): void {
  world.service(Clients).send(player, TimeSignal, null);
}

const tellTimeAfterStall = onDrift(
  'tell-time',
  (world) => world.time,
  (world) => {
    for (const player of world.query([Player]).entities()) tellTime(world, player);
  },
);

/** Sets clients' clocks after a stall of the server, or of the client. */
export const timekeepingModule = defineModule({
  name: 'timekeeping',
  components: [Player],
  systems: [tellTimeAfterStall],
  requests: [handleRequest(AskTime, { allow: 'everyone', run: tellTime })],
});

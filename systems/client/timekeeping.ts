import { AskTime } from '../../components/timekeeping.ts';
import { defineModule } from '../../ecs/index.ts';
import { onDrift } from '../shared/drift.ts';
import { Server } from './network/server.ts';
import { Bus } from './page/bus.ts';
import { postPatch } from './page/mirror.ts';

// Adding the lost time would not do: the server may have stalled too, and packets that waited carry an old time.
const askTimeAfterStall = onDrift(
  'ask-time',
  (world) => world.time,
  (world) => world.service(Server).send(AskTime, undefined),
);

const setPageClock = onDrift(
  'set-page-clock',
  (world) => world.serverTime,
  (world) => world.service(Bus).isReady && postPatch(world, { isSnapshot: false, entries: [] }),
);

/** Keeps this client's clock, and its page's, with the server's through stalls. */
export const timekeepingModule = defineModule({ name: 'timekeeping', systems: [askTimeAfterStall, setPageClock] });

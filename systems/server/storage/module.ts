import * as v from 'valibot';
import { Npc } from '../../../components/npc.ts';
import { Player } from '../../../components/player.ts';
import { defineExport, defineModule, defineSystem, provide } from '../../../ecs/index.ts';
import { GamePlayers } from '../players/port.ts';
import { Players } from '../players/roster.ts';
import { Keeper, RecordKeeper } from './keeper.ts';
import { Storage } from './records.ts';

const restorePlaced = defineSystem({
  name: 'restore-placed',
  phase: 'input',
  run: (world) => world.service(Keeper).attachPlaced(),
});

const saveRecords = defineSystem({
  name: 'save-records',
  phase: 'frame',
  run: (world, { delta }) => world.service(Keeper).writeBehind(delta),
});

const setCharacterId = defineExport({
  name: 'setCharacterId',
  parameters: {
    // Lua's `source` is a number in some events and a text in others.
    serverId: v.pipe(v.union([v.number(), v.pipe(v.string(), v.digits())]), v.transform(Number)),
    id: v.nullish(v.union([v.pipe(v.string(), v.nonEmpty(), v.maxLength(200)), v.pipe(v.number(), v.safeInteger())])),
  },
  run(world, { serverId, id }, caller) {
    const players = world.service(Players);
    // The caller may have heard of the join before we have.
    if (!players.entityOf(serverId) && world.service(GamePlayers).online().includes(serverId)) players.add(serverId);
    const player = players.entityOf(serverId);
    if (!player) {
      throw new Error(
        `${caller} called the export setCharacterId for ${serverId}, but no player has that server id. ` +
          'Call it between playerJoining and playerDropped.',
      );
    }
    world.service(Keeper).setCharacter(player, id?.toString());
  },
});

export const storageModule = defineModule({
  name: 'storage',
  components: [Player, Npc],
  services: [provide(Keeper, (world) => new RecordKeeper(world)), provide(Storage, (world) => world.service(Keeper))],
  systems: [restorePlaced, saveRecords],
  exports: [setCharacterId],
});

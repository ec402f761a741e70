import * as v from 'valibot';
import { EncounterEnded, OUTCOMES } from '../../../components/encounter.ts';
import { Networked } from '../../../components/networked.ts';
import { defineExport, defineModule, defineService, type Entity, provide } from '../../../ecs/index.ts';
import { Callers } from '../../shared/callers.ts';
import { entityId, serverId, table } from '../../shared/plain-values.ts';
import { Players } from '../players/roster.ts';
import { Claims, Encounters } from './claims.ts';

/** The resource behind each claim that was made through the export. */
const Claimants = defineService<Map<Entity, string>>('Claimants');

const claimEncounter = defineExport({
  name: 'claimEncounter',
  parameters: {
    entity: entityId,
    serverId,
    options: table(v.strictObject({ networked: v.nullish(v.boolean(), false) })),
  },
  run(world, args, caller) {
    const claimants = world.service(Claimants);
    const player = world.service(Players).admit(args.serverId);
    if (!player || claimants.has(args.entity)) return undefined;
    // Noted first, since the caller hears of its claim, and may release it, before this returns.
    claimants.set(args.entity, caller);
    const claim = world.service(Encounters).claim(args.entity, player, world.service(Callers)(caller), args.options);
    if (!claim) {
      claimants.delete(args.entity);
      return undefined;
    }
    const { id, species, level, tier } = claim;
    return { id, species, level, tier, player: args.serverId, netId: world.get(id, Networked)?.netId };
  },
});

const releaseEncounter = defineExport({
  name: 'releaseEncounter',
  parameters: { entity: entityId, outcome: v.optional(v.picklist(OUTCOMES), 'released') },
  run: (world, { entity, outcome }, caller) =>
    world.service(Claimants).get(entity) === caller &&
    Boolean(world.service(Encounters).find(entity)?.release(outcome)),
});

export const encountersModule = defineModule({
  name: 'encounters',
  services: [provide(Encounters, (world) => new Claims(world)), provide(Claimants, () => new Map())],
  exports: [claimEncounter, releaseEncounter],
  onModuleInit: (world) => world.on(EncounterEnded, ({ id }) => world.service(Claimants).delete(id)),
  // A battle script must hear that its Pokémon is no longer held.
  onApplicationShutdown: (world) => world.service(Encounters).releaseAll(),
});

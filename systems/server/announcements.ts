import { InteractionEnded, InteractionStarted } from '../../components/npc.ts';
import { ZoneEntered, ZoneLeft } from '../../components/place.ts';
import { PokemonDespawned, PokemonSpawned } from '../../components/pokemon.ts';
import { WeatherChanged } from '../../components/sky.ts';
import { defineModule, type WorldEvent } from '../../ecs/index.ts';
import { Resources } from '../shared/resources.ts';
import { Players } from './players/roster.ts';

/** Repeats world events to other resources as `tallgrass:NAME`. They know players by server id. */
export const announcementsModule = defineModule({
  name: 'announcements',
  onModuleInit(world) {
    const announce = ({ name }: WorldEvent<unknown>, payload: unknown): void =>
      world.service(Resources).emit(`tallgrass:${name}`, payload);
    for (const event of [PokemonSpawned, PokemonDespawned, WeatherChanged] as WorldEvent<unknown>[]) {
      world.on(event, (payload) => announce(event, payload));
    }
    for (const event of [InteractionStarted, InteractionEnded] as (typeof InteractionStarted)[]) {
      world.on(event, (talk) => announce(event, { ...talk, player: world.service(Players).serverIdOf(talk.player) }));
    }
    for (const event of [ZoneEntered, ZoneLeft]) {
      world.on(event, ({ player, zone }) =>
        announce(event, { player: world.service(Players).serverIdOf(player), zone }),
      );
    }
  },
});

import { EncounterEnded, EncounterStarted } from '../../components/encounter.ts';
import { InteractionEnded, InteractionStarted } from '../../components/npc.ts';
import { ZoneEntered, ZoneLeft } from '../../components/place.ts';
import { PokemonDespawned, PokemonSpawned } from '../../components/pokemon.ts';
import { QuestChanged } from '../../components/quests.ts';
import { WeatherChanged } from '../../components/sky.ts';
import { defineModule, type Entity, type WorldEvent } from '../../ecs/index.ts';
import { Resources } from '../shared/resources.ts';
import { Players } from './players/roster.ts';

const ABOUT_PLAYERS: WorldEvent<{ player: Entity }>[] = [
  ZoneEntered,
  ZoneLeft,
  InteractionStarted,
  InteractionEnded,
  EncounterStarted,
  EncounterEnded,
  QuestChanged,
];

/** Repeats world events to other resources as `tallgrass:NAME`. They know players by server id. */
export const announcementsModule = defineModule({
  name: 'announcements',
  onModuleInit(world) {
    const announce = ({ name }: WorldEvent<unknown>, payload: unknown): void =>
      world.service(Resources).emit(`tallgrass:${name}`, payload);
    for (const event of [PokemonSpawned, PokemonDespawned, WeatherChanged] as WorldEvent<unknown>[]) {
      world.on(event, (payload) => announce(event, payload));
    }
    for (const event of ABOUT_PLAYERS) {
      world.on(event, (news) => announce(event, { ...news, player: world.service(Players).serverIdOf(news.player) }));
    }
  },
});

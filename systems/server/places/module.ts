import { Place } from '../../../components/place.ts';
import { PlayerLeft } from '../../../components/player.ts';
import { defineModule, provide } from '../../../ecs/index.ts';
import { ContentChanged, WorldContent } from '../content/content.ts';
import { Players } from '../players/roster.ts';
import { Atlas, Places } from './atlas.ts';
import { announceZones, PlaceReadAt, trackPlaces } from './track-places.ts';
import { runZoneUtility } from './utilities.ts';

export const placesModule = defineModule({
  name: 'places',
  components: [Place, PlaceReadAt],
  services: [provide(Places, (world) => new Atlas(world.service(WorldContent)))],
  systems: [trackPlaces],
  onModuleInit(world) {
    world.eachModule(({ zoneUtilities = [] }, owner) => {
      for (const utility of zoneUtilities) runZoneUtility(owner, utility);
    });
    world.on(ContentChanged, () => {
      world.service(Places).reindex();
      world.store(PlaceReadAt).fields.x.fill(Number.NaN);
      world.service(Players).touchAll();
    });
    world.on(PlayerLeft, ({ player }) => announceZones(world, player, world.get(player, Place)?.zones ?? [], []));
  },
});

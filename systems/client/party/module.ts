import type { GameCalls } from '../../../components/game-pages.ts';
import type { NuiEventMap } from '../../../components/page.ts';
import { ArrangeParty, ReadParty, ReadPokedex } from '../../../components/party.ts';
import { CharacterChanged } from '../../../components/storage.ts';
import { defineModule, provide, type World } from '../../../ecs/index.ts';
import { menusOf } from '../menus/menus.ts';
import { Server } from '../network/server.ts';
import { phrase } from '../notices/words.ts';
import { NuiClient } from '../page/nui-client.ts';
import { offerPage, PATIENCE, renewPage } from '../view-pages.ts';
import { reportSightings, Sighted } from './sightings.ts';

const RELEASE = { en: 'Release %s?', es: '¿Liberar a %s?' };
const BOX_FULL = { en: 'The box is full.', es: 'La caja está llena.' };
const FOR_GOOD = { en: 'It will not come back.', es: 'No volverá.' };

async function arrange(world: World, { id, move, name }: GameCalls['tallgrass:arrange']['data']): Promise<void> {
  const { Confirm, Notification } = menusOf(world);
  if (move === 'release' && !(await Confirm.Show(phrase(world, RELEASE, name), {}, phrase(world, FOR_GOOD)))) return;
  const party = await renewPage(
    world,
    'tallgrass:party',
    world.service(Server).request(ArrangeParty, { id, move }, PATIENCE),
  );
  if (move === 'deposit' && party?.members.some((member) => member.id === id))
    Notification.Warn(phrase(world, BOX_FULL));
}

export const partyModule = defineModule({
  name: 'party',
  services: [provide(Sighted, () => new Set())],
  systems: [reportSightings],
  onModuleInit(world) {
    offerPage(world, { id: 'tallgrass:party', label: { en: 'Party', es: 'Equipo' }, icon: 'paw', read: ReadParty });
    offerPage(world, { id: 'tallgrass:pokedex', label: 'Pokédex', icon: 'mobile-screen', read: ReadPokedex });
    // Answered at once, since the player may think for longer than the page waits.
    new NuiClient<NuiEventMap, GameCalls>(world).on('tallgrass:arrange', (wish) =>
      world.attempt('Arranging the party', () => arrange(world, wish)),
    );
    world.on(CharacterChanged, () => world.service(Sighted).clear());
  },
});

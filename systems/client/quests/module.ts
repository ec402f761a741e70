import type { GameCalls } from '../../../components/game-pages.ts';
import type { NuiEventMap } from '../../../components/page.ts';
import { AbandonQuest, QuestOffer, ReadJournal, Tracker } from '../../../components/quests.ts';
import { defineModule, type World } from '../../../ecs/index.ts';
import { GameDialogue } from '../dialogue/port.ts';
import { menusOf } from '../menus/menus.ts';
import { Server } from '../network/server.ts';
import { phrase } from '../notices/words.ts';
import { NuiClient } from '../page/nui-client.ts';
import { offerPage, PATIENCE, renewPage } from '../view-pages.ts';
import { followOffers } from './offers.ts';

const JOURNAL = { en: 'Journal', es: 'Diario' };
const ABANDON = { en: 'Abandon “%s”?', es: '¿Abandonar «%s»?' };
const PROGRESS_GOES = { en: 'Your progress on it will be lost.', es: 'Perderás lo que has avanzado.' };
const WAYPOINT_SET = { en: 'The place is marked on your map.', es: 'El lugar está marcado en tu mapa.' };

async function abandon(world: World, { id, name }: GameCalls['tallgrass:abandon']['data']): Promise<void> {
  if (await menusOf(world).Confirm.Show(phrase(world, ABANDON, name), {}, phrase(world, PROGRESS_GOES)))
    await renewPage(world, 'tallgrass:journal', world.service(Server).request(AbandonQuest, id, PATIENCE));
}

export const questsModule = defineModule({
  name: 'quests',
  components: [Tracker, QuestOffer],
  onModuleInit(world) {
    offerPage(world, { id: 'tallgrass:journal', label: JOURNAL, icon: 'book', read: ReadJournal });
    followOffers(world);
    const nui = new NuiClient<NuiEventMap, GameCalls>(world);
    // Answered at once, since the player may think for longer than the page waits.
    nui.on('tallgrass:abandon', (quest) => world.attempt('Abandoning a quest', () => abandon(world, quest)));
    nui.on('tallgrass:waypoint', ({ x, y }) => {
      if (![x, y].every(Number.isFinite)) return;
      world.service(GameDialogue).setWaypoint(x, y);
      menusOf(world).Notification.Info(phrase(world, WAYPOINT_SET), undefined, 'location-dot');
    });
  },
});

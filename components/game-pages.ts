import type { BagView, Order, TradeOutcome } from './items.ts';
import type { NuiEventMap } from './page.ts';
import type { Arrangement, PartyView, PokedexView } from './party.ts';
import type { QuestDetails } from './quests.ts';

declare module './layers.ts' {
  interface PageData {
    'tallgrass:bag': undefined;
    'tallgrass:shop': undefined;
    'tallgrass:party': undefined;
    'tallgrass:pokedex': undefined;
    'tallgrass:journal': undefined;
  }
}

/** What each page shows, by its id. The id is also the channel on which it asks for that, and hears of a newer one. */
export interface GameViews {
  'tallgrass:bag': BagView;
  'tallgrass:party': PartyView;
  'tallgrass:pokedex': PokedexView;
  'tallgrass:journal': QuestDetails[];
}

/** What the pages ask of the client. A `name` is for the question that the client puts to the player first. */
export interface GameCalls extends NuiEventMap {
  /** No outcome means that the server did not answer. */
  'tallgrass:trade': { data: Order; response: TradeOutcome | undefined };
  'tallgrass:arrange': { data: Arrangement & { name: string }; response: unknown };
  'tallgrass:abandon': { data: { id: string; name: string }; response: unknown };
  'tallgrass:waypoint': { data: { x: number; y: number }; response: unknown };
}

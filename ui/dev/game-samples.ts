import type { BagView, ItemView } from '../../components/items.ts';
import type { PartyView, PokedexView } from '../../components/party.ts';
import type { QuestDetails } from '../../components/quests.ts';

const ITEMS: ItemView[] = [
  { name: 'ball', label: 'Poké Ball', description: 'Throw it at a wild Pokémon.', icon: 'circle-dot', held: 12 },
  { name: 'berry', label: { en: 'Oran Berry', es: 'Baya Aranja' }, description: '', icon: 'lemon', held: 3 },
];

export const SHOP = {
  label: { en: 'Orchard stall', es: 'Puesto del huerto' },
  money: 12500,
  items: ITEMS.map((item, index) => ({ ...item, buyPrice: index === 0 ? 200 : 0, sellPrice: 40 })),
};

export const QUESTS: QuestDetails[] = [
  {
    id: 'survey',
    name: { en: 'Orchard survey', es: 'Censo del huerto' },
    description: 'The ranger wants to know what lives among the trees this year.',
    status: 'active',
    goals: [
      { label: 'Find the old well', progress: 1, count: 1 },
      { label: 'Catch grass Pokémon', progress: 1, count: 3 },
    ],
    endsAt: 600_000,
    giver: 'Ranger',
    category: 'Research',
    duration: 10,
    coords: { x: 120, y: -40 },
    rewards: [{ quantity: 500 }, { label: 'Poké Ball', quantity: 5 }],
    canAbandon: true,
  },
  { id: 'post', name: 'A letter', status: 'done', goals: [], giver: 'Ranger', rewards: [], canAbandon: false },
];

const stats = { hp: 31, attack: 12, defence: 20, specialAttack: 31, specialDefence: 8, speed: 17 };
const bulbasaur = { id: 1, species: 'bulbasaur', label: 'Bulbasaur', type: 'grass', level: 7 };

/** What each page of the game fetches. The shop reads `Shopping` instead. */
export const GAME_PAGES = {
  bag: { money: SHOP.money, items: ITEMS, stacks: { used: 2, capacity: 40 } } satisfies BagView,
  shop: null,
  party: {
    members: [{ ...bulbasaur, nick: 'Sprout', nature: 'calm', moves: ['tackle', 'vine_whip'], shiny: true, IV: stats }],
    overflow: [{ id: 2, species: 'pidgey', label: 'Pidgey', type: 'normal', level: 3 }],
    canArrange: true,
  } satisfies PartyView,
  pokedex: {
    total: 151,
    entries: [
      { ...bulbasaur, isCaught: true },
      { id: 19, label: 'Rattata', type: 'normal', isCaught: false },
    ],
  } satisfies PokedexView,
  journal: QUESTS,
};

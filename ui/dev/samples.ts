import { ThrowTarget } from '../../components/catching.ts';
import { Speech } from '../../components/decor.ts';
import { Dialogue, Prompt } from '../../components/dialogue.ts';
import { Shopping } from '../../components/items.ts';
import { ActionText, InfoText, type MenuViews, Toast } from '../../components/menus.ts';
import { Npc } from '../../components/npc.ts';
import { Place } from '../../components/place.ts';
import { Plate, type PlatePositions } from '../../components/plates.ts';
import { Player } from '../../components/player.ts';
import { Nearby, Pokemon } from '../../components/pokemon.ts';
import { Tracker } from '../../components/quests.ts';
import { Clock, Weather } from '../../components/sky.ts';
import type { Component, Entity, Fields, Values } from '../../ecs/index.ts';
import type { MirrorEntry } from '../../ecs/mirror/patch.ts';
import { QUESTS, SHOP } from './game-samples.ts';

const [PLAYER, RANGER, BULBASAUR, PIDGEY, ...TOASTS] = [1, 2, 3, 4, 5, 6, 7, 8] as Entity[];

function entry<F extends Fields>(
  entity: Entity,
  { name, fields }: Component<F>,
  values: Partial<Values<F>> = {},
): MirrorEntry {
  const defaults = Object.entries(fields).map(([key, { initial }]) => [key, initial]);
  return [entity, name, { ...Object.fromEntries(defaults), ...values }];
}

export const WORLD = [
  entry(PLAYER, Shopping, SHOP),
  entry(PLAYER, Weather),
  entry(PLAYER, Clock, { minute: 9 * 60 }),
  entry(PLAYER, Place, { zones: ['Old Orchard'], biomes: ['FOREST'] }),
  entry(RANGER, Npc, { label: { en: 'Ranger', es: 'Guardabosques' } }),
  entry(BULBASAUR, Pokemon, { label: 'Bulbasaur', type: 'grass', level: 7, tier: 'B' }),
  entry(BULBASAUR, Nearby, { distance: 10, direction: 'NE' }),
  entry(PIDGEY, Pokemon, { label: 'Pidgey', type: 'normal', level: 3, tier: 'E' }),
  entry(PIDGEY, Nearby, { distance: 25 }),
];

export const PLATE_POSITIONS: PlatePositions = [
  [RANGER, 0.38, 0.5],
  [BULBASAUR, 0.66, 0.6],
  [PIDGEY, 0.52, 0.42],
];

/** What can be switched on and off, by the name on its button. */
export const SWITCHES: Record<string, MirrorEntry[]> = {
  action: [entry(PLAYER, ActionText, { message: '{keybind}G{/keybind} Pick berries' })],
  info: [entry(PLAYER, InfoText, { title: 'Old Orchard', description: '<b>Grass</b> types gather here by day.' })],
  notifications: (['info', 'success', 'warn', 'error'] as const).map((type, index) =>
    entry(TOASTS[index], Toast, { type, message: `A notification of type ${type}` }),
  ),
  prompt: [entry(RANGER, Prompt)],
  throw: [entry(BULBASAUR, ThrowTarget)],
  tracker: [entry(PLAYER, Tracker, { quests: QUESTS })],
  plates: [
    ...PLATE_POSITIONS.map(([entity]) => entry(entity, Plate)),
    entry(RANGER, Speech, { text: { en: 'Mind the tall grass!', es: '¡Ojo con la hierba alta!' } }),
  ],
  spanish: [entry(PLAYER, Player, { locale: 'es' })],
};

const line = (values: Partial<Values<typeof Dialogue.fields>>): MirrorEntry =>
  entry(PLAYER, Dialogue, { speaker: 'Ranger', ...values });

export const LINES = {
  tell: line({ step: 1, type: 'tell', text: 'Rain brings out the water types.' }),
  ask: line({ step: 2, type: 'ask', text: 'Where are you headed?', options: ['The lake', 'The hills', 'Home'] }),
  input: line({ step: 3, type: 'input', text: 'What do they call you?', placeholder: 'Your name' }),
  me: line({ step: 4, type: 'me', speaker: 'You', text: 'I had better get going.' }),
};

export const MENUS: MenuViews = {
  input: {
    title: 'Send berries',
    label: 'Send',
    inputs: [
      { id: 'to', type: 'text', label: 'To', required: true },
      { id: 'count', type: 'number', label: 'How many', default: 3, min: 1, max: 99 },
      { id: 'note', type: 'multiline', label: 'Note' },
    ],
  },
  'list-menu': {
    menus: [
      {
        label: 'Shop',
        items: [
          { label: 'Medicine', description: 'For the road', icon: 'flask', submenu: 1 },
          { label: 'Map', description: '$200', icon: 'map' },
          { label: 'Bicycle', description: 'Sold out', icon: 'bicycle', disabled: true },
        ],
      },
      { label: 'Medicine', items: [{ label: 'Potion' }, { label: 'Antidote' }] },
    ],
  },
  interaction: {
    label: '',
    items: [
      { label: 'Wave', icon: 'hand' },
      { label: 'Make camp', icon: 'campground' },
    ],
    canGoBack: false,
  },
  confirm: { title: 'Release Pidgey?', description: 'It will not come back.' },
};

import type { Goods } from '../../../components/items.ts';
import type { QuestBlurb } from '../../../components/quests.ts';
import type { LocalText } from '../../../components/text.ts';
import { WEATHERS } from '../../../components/weathers.ts';
import type { World } from '../../../ecs/index.ts';
import { type AttributeSignature, param } from '../../../loader/uri/vocabulary.ts';
import { attribute, defineConstructor } from '../trees/action.ts';
import { Definitions } from '../trees/library.ts';

export interface Goal {
  /** The event that it waits for. */
  type: string;
  count: number;
  label?: LocalText;
  filters: Record<string, string | number | boolean>;
  /** They open when this one is met. */
  children: Goal[];
}

export interface Quest extends QuestBlurb {
  id: string;
  name: LocalText;
  goals: Goal[];
  impediments?: Goal[];
  context?: LocalText[];
  success?: LocalText[];
  failure?: LocalText[];
  participants?: number;
  minParticipants?: number;
  maxParticipants?: number;
  required?: string[];
  requirements?: Goods[];
  uniqueRequirements?: Goods[];
  compensations?: Goods[];
  rewards?: Goods[];
  conditions?: { type: 'weather' | 'biome'; names: string[] }[];
  limit?: number;
  unstoppable?: boolean;
}

const [text, texts] = [param.localText(), param.localText({ repeats: true })];
const amount = param.integer({ min: 1, max: 1e9 });
const people = param.integer({ min: 1, max: 64 });

const goods = (help: string): AttributeSignature => ({
  help,
  lines: { kinds: { item: { quantity: amount, name: param.word({ refersTo: 'ITEM' }) }, money: { quantity: amount } } },
});

const goals = (help: string): AttributeSignature => ({
  help,
  lines: {
    any: { count: param.integer({ default: 1, min: 1, max: 1e9 }), label: param.localText({ optional: true }) },
    nests: true,
    filters: { npc: 'NPC', itemName: 'ITEM' },
  },
});

export const questConstructor = defineConstructor({
  name: 'QUEST',
  aliases: ['MISION'],
  help: 'A task that an NPC gives with "startQuest".',
  collection: 'quests',
  id: 'id',
  attributes: {
    id: { ...attribute('The name by which other content refers to it.'), required: true },
    name: { ...attribute('Its title.', text), required: true },
    goals: {
      ...goals('What must be done. Siblings are open together, and a child opens when its parent is met.'),
      required: true,
    },
    impediments: goals('As goals. Meeting one fails the quest.'),
    description: attribute('Shown in the journal.', text),
    author: attribute('Shown in the journal.'),
    duration: attribute('About how many minutes it takes.', param.number({ min: 0 })),
    profile: attribute('Whom it suits.', text),
    category: attribute('Its kind.', text),
    theme: attribute('Its theme.', text),
    coords: {
      help: 'Where it takes place.',
      parameters: { x: param.number(), y: param.number(), z: param.number({ default: 0 }) },
    },
    context: attribute('What the NPC says on offering it.', texts),
    success: attribute('What the NPC says on rewarding it.', texts),
    failure: attribute('What the NPC says once it has failed.', texts),
    participants: attribute('The exact size of its group.', people),
    minParticipants: attribute('The smallest group. Default: 1.', people),
    maxParticipants: attribute('The largest group. Default: the smallest.', people),
    required: attribute('Quests that must have been completed.', param.word({ repeats: true, refersTo: 'QUEST' })),
    requirements: goods('What every participant must have.'),
    uniqueRequirements: goods('What any one participant must have.'),
    compensations: goods('What is taken from each participant at the start.'),
    rewards: goods('What each participant is given at the end.'),
    conditions: {
      help: 'What must hold from start to finish.',
      lines: {
        kinds: {
          weather: { names: param.word({ repeats: true, choices: WEATHERS }) },
          biome: { names: param.word({ repeats: true, refersTo: 'biome' }) },
        },
      },
    },
    limit: attribute('Minutes of play after which it fails. 0 is no limit.', param.number({ min: 0 })),
    unstoppable: attribute('Whether it cannot be abandoned.', param.boolean({ default: true })),
  },
});

export function findQuest(world: World, id: string): Quest | undefined {
  return world.service(Definitions).find<Quest>('QUEST', id)?.attributes;
}

export function groupSize({
  participants,
  minParticipants = participants ?? 1,
  maxParticipants = participants,
}: Quest): { min: number; max: number } {
  return { min: minParticipants, max: Math.max(minParticipants, maxParticipants ?? minParticipants) };
}

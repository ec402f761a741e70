import * as v from 'valibot';
import { defineComponent, defineEvent, defineRequest, type Entity, field, type Request } from '../ecs/index.ts';
import type { LocalText } from './text.ts';

/** `done` has met its goals and awaits its reward. */
export type QuestStatus = 'active' | 'done' | 'failed' | 'rewarded';

export interface QuestSummary {
  id: string;
  name: LocalText;
  status: QuestStatus;
  /** The goals that are open or met. A goal without a label in content has its event and filters for one. */
  goals: { label: LocalText; progress: number; count: number }[];
  /** The server time at which it fails, if it has a limit. */
  endsAt?: number;
  /** Who gave it. */
  giver: LocalText;
}

/** What a quest's author says about it, which the journal shows as it is. */
export interface QuestBlurb {
  description?: LocalText;
  author?: string;
  /** Minutes, as a hint. */
  duration?: number;
  profile?: LocalText;
  category?: LocalText;
  theme?: LocalText;
  coords?: { x: number; y: number };
}

export interface QuestDetails extends QuestSummary, QuestBlurb {
  /** Money has no label. */
  rewards: { label?: LocalText; quantity: number }[];
  canAbandon: boolean;
}

/** The quests that a player has not been rewarded for yet. */
export const Tracker = defineComponent('Tracker', {
  fields: { quests: field.data<readonly QuestSummary[]>([]) },
  replicate: 'owner',
  mirror: true,
});

export const ReadJournal: Request<null, null, QuestDetails[]> = defineRequest('quests:read', v.null());
export const AbandonQuest: Request<string, string, QuestDetails[]> = defineRequest(
  'quests:abandon',
  v.pipe(v.string(), v.maxLength(200)),
);

/** On a player who is being asked to join another's quest. */
export const QuestOffer = defineComponent('QuestOffer', {
  fields: {
    serial: field.u32(),
    name: field.data<LocalText>(''),
    description: field.data<LocalText>(''),
    from: field.string(),
  },
  replicate: 'owner',
});

export const AnswerOffer = defineRequest('quests:answer', v.object({ serial: v.number(), isAccepted: v.boolean() }));

/** Something that a quest's goal may be waiting for. A field that is a list matches if any of its items does. */
export const GoalEvent = defineEvent<{
  player: Entity;
  event: string;
  fields?: Record<string, unknown>;
  count?: number;
}>('goalEvent');

export const QuestChanged = defineEvent<{ player: Entity; quest: string; status: QuestStatus | 'abandoned' }>(
  'questChanged',
);

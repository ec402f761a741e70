import { Speech } from '../../../components/decor.ts';
import {
  Dialogue,
  DialogueAnswer,
  DialogueLeave,
  DialogueStart,
  ReportLocale,
  toLocale,
} from '../../../components/dialogue.ts';
import { Engaged, Talking } from '../../../components/npc.ts';
import { Player, PlayerLeft } from '../../../components/player.ts';
import { CharacterChanged } from '../../../components/storage.ts';
import {
  defineModule,
  defineSystem,
  type Entity,
  handleRequest,
  provide,
  type WorldEvent,
} from '../../../ecs/index.ts';
import { Bubbles, showBubbles } from './bubbles.ts';
import { clientActions } from './client-actions.ts';
import { Conversations, Talks } from './conversations.ts';
import { Exemptions, Forcing, forcingActions } from './forcing.ts';
import { lineActions } from './line-actions.ts';

const endAbandonedTalks = defineSystem({
  name: 'end-abandoned-talks',
  query: [Talking],
  period: 250,
  spread: true,
  each: (world, player) => world.service(Conversations).endIfGone(player),
});

const requests = [
  handleRequest(DialogueStart, {
    allow: 'everyone',
    throttle: { limit: 5, windowMs: 1000 },
    requires: { missing: [Talking] },
    run: (world, player, { npc }) => void world.service(Conversations).start(player, npc as Entity),
  }),
  handleRequest(DialogueAnswer, {
    allow: 'everyone',
    // More than a held key can send: an answer that was turned away would leave its line waiting.
    throttle: { limit: 40, windowMs: 1000 },
    run: (world, player, { step, value }) => world.service(Conversations).answer(player, step, value ?? null),
  }),
  handleRequest(DialogueLeave, { allow: 'everyone', run: (world, player) => world.service(Conversations).end(player) }),
  handleRequest(ReportLocale, {
    allow: 'everyone',
    run: (world, player, locale) => world.set(player, Player, { locale: toLocale(locale) }),
  }),
];

export const dialogueModule = defineModule({
  name: 'dialogue',
  components: [Dialogue, Engaged, Speech],
  services: [
    provide(Conversations, (world) => new Talks(world)),
    provide(Forcing, (world) => new Exemptions(world)),
    provide(Bubbles, () => new Map()),
  ],
  systems: [endAbandonedTalks, showBubbles],
  requests,
  actions: [...lineActions, ...clientActions, ...forcingActions],
  onModuleInit(world) {
    const conversations = world.service(Conversations);
    for (const event of [PlayerLeft, CharacterChanged] as WorldEvent<{ player: Entity }>[]) {
      world.on(event, ({ player }) => {
        conversations.end(player);
        world.service(Forcing).forget(player);
      });
    }
  },
  onApplicationShutdown: (world) => world.service(Conversations).endAll(),
});

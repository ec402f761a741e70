import { AnimationAnswer, AnimationQuestion } from '../../../components/motion.ts';
import { defineService, type Entity, handleRequest, type World } from '../../../ecs/index.ts';
import { Clients } from '../network/clients.ts';

const ANSWER_WITHIN_MS = 1000;

type Listener = (isPlaying: boolean) => void;

/** The server cannot see animations, so it asks the player's client. Silence means no. */
export class AnimationSurvey {
  private readonly open = new Map<number, { player: Entity; clip: string; listeners: Listener[] }>();
  private lastId = 0;

  constructor(private readonly world: World) {}

  ask(player: Entity, dictionary: string, name: string, listener: Listener): void {
    const clip = `${dictionary} ${name}`;
    const same = [...this.open.values()].find((question) => question.player === player && question.clip === clip);
    if (same) return void same.listeners.push(listener);
    const id = ++this.lastId;
    this.open.set(id, { player, clip, listeners: [listener] });
    this.world.service(Clients).send(player, AnimationQuestion, { id, dictionary, name });
    this.world.after(ANSWER_WITHIN_MS, () => this.answer(player, id, false));
  }

  answer(player: Entity, id: number, isPlaying: boolean): void {
    const question = this.open.get(id);
    if (question?.player !== player) return;
    this.open.delete(id);
    for (const listener of question.listeners) listener(isPlaying);
  }
}

export const PlayerAnimations = defineService<AnimationSurvey>('PlayerAnimations');

export const animationAnswerHandler = handleRequest(AnimationAnswer, {
  allow: 'everyone',
  throttle: { limit: 64, windowMs: 1000 },
  run: (world, player, { id, isPlaying }) => world.service(PlayerAnimations).answer(player, id, isPlaying),
});

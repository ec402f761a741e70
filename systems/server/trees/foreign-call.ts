import type { World } from '../../../ecs/index.ts';
import type { ActionContext, Outcome } from './action.ts';

const toResult = (value: unknown): number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 1 ? value : value === false ? 2 : 1;

const isPending = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null)?.then === 'function';

/**
 * Turns what another resource's function gives into an outcome: a result number, `true` or nothing for 1, `false` for 2.
 * A Lua function that waits gives a promise, and an interaction waits for it.
 */
export function outcomeOf(world: World, context: ActionContext, what: string, answer: unknown): Outcome {
  if (!isPending(answer)) return toResult(answer);
  if (context.mode === 'behaviour') {
    world.attempt(what, () => answer);
    throw new Error('Its handler waited, which a behaviour cannot do. Return at once.');
  }
  return {
    suspend(resume) {
      const fail = (error: unknown): void => {
        world.report(what, error);
        context.end();
      };
      answer.then((value) => resume(toResult(value)), fail);
      return undefined;
    },
  };
}

import * as v from 'valibot';
import { type Dispose, defineExport, defineModule, defineService, type World } from '../../../ecs/index.ts';
import type { Parameter } from '../../../loader/uri/vocabulary.ts';
import { Installer } from '../../shared/addons.ts';
import { Callers } from '../../shared/callers.ts';
import { table } from '../../shared/plain-values.ts';
import { Players } from '../players/roster.ts';
import { type ActionContext, defineAction, type Suspension } from '../trees/action.ts';
import { outcomeOf } from '../trees/foreign-call.ts';
import { Definitions } from '../trees/library.ts';

/** The actions that other resources have registered: whose each is, and how to remove it. */
export const Registered = defineService<Map<string, { caller: string; remove: Dispose }>>('RegisteredActions');

const identifier = v.pipe(v.string(), v.regex(/^[a-z]\w*$/, 'Expected a word that starts with a lower-case letter.'));

const JS_TYPES = { text: 'string', word: 'string', number: 'number', integer: 'number', boolean: 'boolean' };

const parameter = v.strictObject({
  name: identifier,
  type: v.picklist(['text', 'word', 'number', 'integer', 'boolean']),
  default: v.nullish(v.union([v.string(), v.number(), v.boolean()])),
  optional: v.nullish(v.boolean()),
  repeats: v.nullish(v.boolean()),
});

const parameterList = v.pipe(
  v.array(parameter),
  v.check((list) => new Set(list.map(({ name }) => name)).size === list.length, 'Two have the same name.'),
  v.checkItems(
    (one) => one.default == null || typeof one.default === JS_TYPES[one.type],
    'Its default is not of its type.',
  ),
);

const definition = table(
  v.strictObject({
    help: v.nullish(v.string(), ''),
    only: v.nullish(v.picklist(['interaction', 'behaviour'])),
    parameters: v.nullish(parameterList, []),
    results: v.nullish(v.array(v.string()), []),
  }),
);

function toParameter({ type, optional, repeats, default: fallback }: v.InferOutput<typeof parameter>): Parameter {
  return {
    type,
    default: fallback ?? undefined,
    optional: optional ?? undefined,
    repeats: repeats ?? undefined,
  };
}

/** A handler whose resource has stopped will never answer, so the talk ends with the action's module. */
function untilStop(owner: World, context: ActionContext, { suspend }: Suspension): Suspension {
  return {
    suspend(resume) {
      let isWaiting = true;
      const undo = owner.onStop(() => isWaiting && context.end());
      const forget = (): void => {
        isWaiting = false;
        undo();
      };
      suspend((result) => {
        forget();
        resume(result);
      });
      return forget;
    },
  };
}

/** Each action is a module of its own, so that content is read again when it comes and goes. */
export const registerAction = defineExport({
  name: 'registerAction',
  parameters: { name: identifier, definition, handler: v.function() },
  run(world, { name, definition: { help, only, parameters, results }, handler }, caller) {
    const registered = world.service(Registered);
    if (registered.get(name)?.caller === caller) registered.get(name)?.remove();
    if (world.service(Definitions).actions.get(name))
      throw new Error(`"name" is wrong. There is already an action "${name}".`);
    const action = defineAction({
      name,
      help,
      only: only ?? undefined,
      results: results.length > 0 ? results : undefined,
      parameters: Object.fromEntries(parameters.map((one) => [one.name, toParameter(one)])),
      run(own, args, context) {
        const { npc, npcName, player } = context;
        const answer = handler(args, { npc, npcName, player: own.service(Players).serverIdOf(player) });
        const outcome = outcomeOf(own, context, `The action "${name}" of ${caller}`, answer);
        return typeof outcome === 'object' && 'suspend' in outcome ? untilStop(own, context, outcome) : outcome;
      },
    });
    const module = defineModule({ name: `${caller}:${name}`, actions: [action] });
    const installer = world.service(Installer);
    installer.install([module]);
    const remove = world
      .service(Callers)(caller)
      .onStop(() => {
        registered.delete(name);
        installer.uninstall([module.name]);
      });
    registered.set(name, { caller, remove });
  },
});

import * as v from 'valibot';
import { type Dispose, defineExport, defineModule, defineService } from '../../../ecs/index.ts';
import type { Parameter } from '../../../loader/uri/vocabulary.ts';
import { Installer } from '../../shared/addons.ts';
import { Callers } from '../../shared/callers.ts';
import { table } from '../../shared/plain-values.ts';
import { Players } from '../players/roster.ts';
import { defineAction } from '../trees/action.ts';
import { outcomeOf } from '../trees/foreign-call.ts';
import { Definitions } from '../trees/library.ts';

/** The actions that other resources have registered: whose each is, and how to remove it. */
export const Registered = defineService<Map<string, { caller: string; remove: Dispose }>>('RegisteredActions');

const identifier = v.pipe(v.string(), v.regex(/^[a-z]\w*$/, 'Expected a word that starts with a lower-case letter.'));

const parameter = v.object({
  name: identifier,
  type: v.picklist(['text', 'word', 'number', 'integer', 'boolean']),
  default: v.nullish(v.union([v.string(), v.number(), v.boolean()])),
  optional: v.nullish(v.boolean()),
  repeats: v.nullish(v.boolean()),
});

const definition = table(
  v.object({
    help: v.nullish(v.string(), ''),
    only: v.nullish(v.picklist(['interaction', 'behaviour'])),
    parameters: v.nullish(v.array(parameter), []),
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
        return outcomeOf(own, context, `The action "${name}" of ${caller}`, answer);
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

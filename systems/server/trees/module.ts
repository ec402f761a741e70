import { defineModule, provide } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { defineConstructor } from './action.ts';
import { flowActions } from './actions.ts';
import { Definitions, Library } from './library.ts';

const behaviourTree = defineConstructor({
  name: 'BEHAVIOURTREE',
  help: 'A tree that other trees run with "do".',
  collection: 'trees',
  id: 'name',
  needsOneOf: ['interaction', 'behaviour'],
  attributes: {
    name: { help: 'The name that "do" uses.', required: true, parameters: { name: param.word() } },
    interaction: { help: 'The tree, for interactions.', tree: 'interaction' },
    behaviour: { help: 'The tree, for behaviours.', aliases: ['behavior'], tree: 'behaviour' },
  },
});

/** The `.uri` runtime: every module's vocabulary, and content's definitions. */
export const treesModule = defineModule({
  name: 'trees',
  services: [provide(Definitions, (world) => new Library(world))],
  actions: flowActions,
  constructors: [behaviourTree],
  onReady: (world) => world.service(Definitions).createAll(),
});

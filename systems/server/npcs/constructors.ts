import { Body } from '../../../components/body.ts';
import { Prop } from '../../../components/decor.ts';
import type { LocalText } from '../../../components/text.ts';
import { type AttributeSignature, param } from '../../../loader/uri/vocabulary.ts';
import { defineConstructor } from '../trees/action.ts';
import { PLACEMENT, type Placement, place } from './placement.ts';

/** For a model that a client does not have. */
const STAND_IN = 'a_m_y_hipster_01';

interface Figure extends Placement {
  name: string;
  label?: LocalText;
  model: string;
}

const FIGURE = {
  name: { help: 'Its name, which is also its id.', required: true, parameters: { name: param.word() } },
  label: { help: 'What players read, if not its name.', parameters: { text: param.localText() } },
  model: { help: "The game's model for it.", required: true, parameters: { model: param.word() } },
  ...PLACEMENT,
  interaction: { help: 'The tree that runs when a player talks to it.', tree: 'interaction' },
} satisfies Record<string, AttributeSignature>;

export const npcConstructor = defineConstructor<Figure>({
  name: 'NPC',
  help: 'A person in the world.',
  collection: 'npcs',
  id: 'name',
  takesComponents: true,
  attributes: {
    ...FIGURE,
    behaviour: {
      help: 'The tree that runs once a second while a player is near.',
      aliases: ['behavior'],
      tree: 'behaviour',
    },
  },
  create(world, definition) {
    const { name, label = name, model } = definition.attributes;
    return place(world, definition, label, [Body.with({ model, standIn: STAND_IN })]);
  },
});

export const objectConstructor = defineConstructor<Figure>({
  name: 'OBJECT',
  help: 'A prop in the world.',
  collection: 'objects',
  id: 'name',
  takesComponents: true,
  attributes: FIGURE,
  create(world, definition) {
    const { name, label = name, model } = definition.attributes;
    return place(world, definition, label, [Prop.with({ model })]);
  },
});

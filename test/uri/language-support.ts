import { defineComponent } from '../../ecs/component.ts';
import { field } from '../../ecs/fields.ts';
import { loadContent } from '../../loader/index.ts';
import { summariseDefinitions } from '../../loader/uri/summary.ts';
import { param } from '../../loader/uri/vocabulary.ts';
import { termsOf } from '../../systems/server/content/terms.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { writeFolder } from '../support/folders.ts';

const Mood = defineComponent('Mood', {
  fields: { anger: field.u8(0, { max: 9 }), kind: field.choice(['calm', 'wild']) },
});

const pose = {
  name: 'pose',
  help: "An addon's action.",
  parameters: {
    who: param.entity({ optional: true }),
    clip: param.word(),
    tags: param.word({ optional: true, repeats: true }),
  },
};

const shipped = termsOf(SERVER_MODULES).vocabulary;
export const terms = { components: [Mood], vocabulary: { ...shipped, actions: [...shipped.actions, pose] } };

export function load(source, files = {}) {
  const { content, diagnostics } = loadContent({ paths: [writeFolder({ 'town.uri': source, ...files })], ...terms });
  return {
    diagnostics,
    codes: diagnostics.map(({ code }) => code),
    definitions: content.definitions,
    ...summariseDefinitions(content.definitions, terms.vocabulary),
  };
}

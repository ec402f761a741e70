import { defineComponent } from '../../ecs/component.ts';
import { field } from '../../ecs/fields.ts';
import { loadContent } from '../../loader/index.ts';
import { writeFolder } from '../support/folders.ts';

const Mood = defineComponent('Mood', {
  fields: { anger: field.u8(0, { max: 9 }), kind: field.choice(['calm', 'wild']) },
});

export function load(files) {
  const result = loadContent({ paths: [writeFolder(files)], components: [Mood] });
  return {
    ...result,
    codes: result.diagnostics.map(({ code }) => code),
    names: result.content.spawns.map(({ name }) => name),
  };
}

const IDS = { bulbasaur: 1, ivysaur: 2, venusaur: 3, 'mr-mime': 122 };

export function spawn(name, changes = {}) {
  return {
    id: IDS[name],
    name,
    minLevel: 5,
    maxLevel: 10,
    tier: 'S',
    biomes: ['FOREST'],
    climates: ['RAIN'],
    schedule: 'X',
    ...changes,
  };
}

export function zone(changes = {}) {
  return {
    name: 'Café',
    points: [
      { x: 0, y: 0 },
      { x: 10.5, y: 0 },
      { x: 0, y: -10 },
    ],
    ...changes,
  };
}

import { defineEvent, defineService, type Entity, type World } from '../../../ecs/index.ts';
import type { ComponentValues, Content } from '../../../loader/definitions.ts';

/** One object for as long as the resource runs. Its parts are replaced when content is read again, so keep none of them. */
export const WorldContent = defineService<Content>('WorldContent');

export interface ContentChange {
  previous: Content;
  /** The names of the components that modules have declared since the last change. */
  newComponents: string[];
}

export const ContentChanged = defineEvent<ContentChange>('contentChanged');

/** Sets the components that content names. One that no running module declares is passed over. */
export function applyComponents(world: World, entity: Entity, components: ComponentValues): void {
  for (const [name, values] of Object.entries(components)) {
    const component = world.findComponent(name);
    if (component) world.attempt(`Setting ${name} from content`, () => world.set(entity, component, values));
  }
}

/** Gives a living entity the components that it could not have had before. What it has keeps its values. */
export function catchUpComponents(
  world: World,
  entity: Entity,
  now: ComponentValues,
  before: ComponentValues,
  { newComponents }: ContentChange,
): void {
  const missing = Object.entries(now).filter(([name]) => {
    const component = world.findComponent(name);
    return component && !world.has(entity, component) && (newComponents.includes(name) || !(name in before));
  });
  applyComponents(world, entity, Object.fromEntries(missing));
}

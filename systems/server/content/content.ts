import { defineService, type Entity, type World } from '../../../ecs/index.ts';
import type { ComponentValues, Content } from '../../../loader/definitions.ts';

export const WorldContent = defineService<Content>('WorldContent');

/** Sets the components that content names. One that no running module declares is passed over. */
export function applyComponents(world: World, entity: Entity, components: ComponentValues): void {
  for (const [name, values] of Object.entries(components)) {
    const component = world.findComponent(name);
    if (component) world.attempt(`Setting ${name} from content`, () => world.set(entity, component, values));
  }
}

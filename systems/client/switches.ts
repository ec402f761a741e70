import { Settings } from '../../components/settings.ts';
import type { World } from '../../ecs/index.ts';

/** Whether the server runs the module of this name. False until it has said. */
export function isOn(world: World, name: string): boolean {
  return world.single(Settings)?.modulesOff.includes(name) === false;
}

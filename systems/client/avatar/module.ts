import { Bucket } from '../../../components/player.ts';
import {
  defineModule,
  defineService,
  defineSystem,
  Position,
  Self,
  type ValuesOf,
  type World,
} from '../../../ecs/index.ts';
import type { Point3 } from '../../shared/geometry.ts';

/** The player's own ped. */
export interface AvatarPort {
  coords(): Point3;
}

export const Avatar = defineService<AvatarPort>('Avatar');

/** Where the player was at most a quarter of a second ago. */
export function ownPosition(world: World): ValuesOf<typeof Position> | undefined {
  const [slot] = world.query([Self]).slots;
  return world.get(world.entityAt(slot), Position);
}

const pollAvatar = defineSystem({
  name: 'poll-avatar',
  phase: 'input',
  period: 250,
  query: [Self],
  each: (world, self) =>
    world.set(self, Position, { ...world.service(Avatar).coords(), bucket: world.get(self, Bucket)?.id }),
});

export const avatarModule = defineModule({ name: 'avatar', systems: [pollAvatar] });

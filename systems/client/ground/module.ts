import { GroundAnswer, type GroundFinding, GroundQuestion } from '../../../components/ground.ts';
import { defineModule } from '../../../ecs/index.ts';
import { distanceBetween, type Point3 } from '../../shared/geometry.ts';
import { Avatar } from '../avatar/module.ts';
import { Server } from '../network/server.ts';
import { Terrain, type TerrainPort } from './port.ts';
import { findSurface } from './surface.ts';

const MAX_STEP = 3;

/**
 * A roof or a cliff: the nearest walkable place lies steeply above or below. Finding none proves nothing, since the
 * game loads walkable places over a shorter distance than ground.
 */
function isOutOfReach(terrain: TerrainPort, point: Point3): boolean {
  const walkable = terrain.walkableNear(point.x, point.y, point.z);
  return walkable !== undefined && Math.abs(walkable.z - point.z) > MAX_STEP + distanceBetween(walkable, point) / 2;
}

function examine(terrain: TerrainPort, point: Point3): GroundFinding {
  const surface = findSurface(terrain, point);
  if (!surface) return ['unknown'];
  return surface[0] === 'ground' && isOutOfReach(terrain, { ...point, z: surface[1] }) ? ['unusable'] : surface;
}

/** Answers the server's questions about terrain. */
export const groundModule = defineModule({
  name: 'ground',
  onModuleInit(world) {
    world.on(GroundQuestion, ({ id, points }) => {
      const { z } = world.service(Avatar).coords();
      const findings = points.map(([x, y]) => examine(world.service(Terrain), { x, y, z }));
      world.service(Server).send(GroundAnswer, { id, findings });
    });
  },
});

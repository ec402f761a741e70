import { countScreens } from '../../../components/hud/anchors.ts';
import { Npc } from '../../../components/npc.ts';
import { PLATES_CHANNEL, Plate, type PlatePositions } from '../../../components/plates.ts';
import { Screen } from '../../../components/screen.ts';
import { defineService, defineSystem, type Entity } from '../../../ecs/index.ts';
import type { Point, Point3 } from '../../shared/geometry.ts';
import { Bus } from '../page/bus.ts';
import { GameSight } from './port.ts';
import { createProjection } from './projection.ts';

/** A plate that is off screen has its body's place read only this often. */
const OFF_SCREEN_MS = 250;
const ANIMAL_OFFSET = [0, 0, 0.7];

/** Finer than a pixel at 4K. */
const round = (fraction: number): number => Math.round(fraction * 8192) / 8192;
const isOnScreen = (at: Point | undefined): at is Point =>
  at !== undefined && at.x >= 0 && at.x <= 1 && at.y >= 0 && at.y <= 1;

export const Projected = defineService<{ sent: string; readings: Map<Entity, Point3 & { time: number }> }>('Projected');

export const projectPlates = defineSystem({
  name: 'project-plates',
  phase: 'frame',
  query: [Plate],
  when: (world) => world.service(Bus).isReady,
  run(world, { slots }) {
    const screen = world.single(Screen);
    if (!screen || screen.isPaused) return;
    const sight = world.service(GameSight);
    const state = world.service(Projected);
    const project = createProjection(sight.camera(), screen.aspect * countScreens(screen));
    const positions: PlatePositions = [];
    for (const slot of slots) {
      const entity = world.entityAt(slot);
      let reading = state.readings.get(entity);
      if (!reading || world.time - reading.time >= OFF_SCREEN_MS || isOnScreen(project(reading))) {
        const { x, y, z } = sight.coordsOf(world.store(Plate).fields.handle[slot]);
        const [dx, dy, dz] = world.get(entity, Npc)?.labelOffset ?? ANIMAL_OFFSET;
        reading = { x: x + dx, y: y + dy, z: z + dz, time: world.time };
        state.readings.set(entity, reading);
      }
      const at = project(reading);
      if (isOnScreen(at)) positions.push([entity, round(at.x), round(at.y)]);
    }
    const json = JSON.stringify(positions);
    if (json !== state.sent) world.service(Bus).emit(PLATES_CHANNEL, positions);
    state.sent = json;
  },
});

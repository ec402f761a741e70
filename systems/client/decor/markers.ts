import { Marker } from '../../../components/decor.ts';
import { defineSystem } from '../../../ecs/index.ts';
import { distanceBetween } from '../../shared/geometry.ts';
import { ownPosition } from '../avatar/module.ts';
import { GameDecor } from './port.ts';

/** Each marker in range costs a native call on every frame. */
const MARKER_RANGE = 50;

export const drawMarkers = defineSystem({
  name: 'draw-markers',
  phase: 'frame',
  query: [Marker],
  run(world, { slots }) {
    const from = ownPosition(world);
    const markers = world.store(Marker);
    for (const slot of slots) {
      const [x, y] = markers.fields.position[slot];
      if (from && distanceBetween(from, { x, y }) <= MARKER_RANGE)
        world.service(GameDecor).drawMarker(markers.read(slot));
    }
  },
});

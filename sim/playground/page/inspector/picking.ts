import { distanceBetween } from '../../../../systems/shared/geometry.ts';
import type { Target } from '../../inspection-protocol.ts';
import type { Point } from '../../protocol.ts';
import type { Scene } from '../map/pen.ts';
import { isDrawing } from './state.ts';

/** How near a mark a click must be, in pixels. Marks are small from afar. */
const REACH = { near: 15, far: 6 };

const toTenths = (metres: number): number => Math.round(metres * 10) / 10;

function markAt({ camera, frame }: Scene, click: Point): Target | undefined {
  const marks: [Point, Target][] = [
    ...frame.figures.map((at): [Point, Target] => [at, { kind: 'figure', name: at.name, isProp: at.isProp }]),
    ...frame.pokemon.map((at): [Point, Target] => [at, { kind: 'entity', id: at.id }]),
    ...[frame.player, ...frame.bots].map((at): [Point, Target] => [at, { kind: 'player', serverId: at.serverId }]),
  ];
  return marks
    .map(([at, target]) => ({ target, pixels: distanceBetween(camera.toScreen(at), click) }))
    .filter(({ pixels }) => pixels <= (camera.scale > 1 ? REACH.near : REACH.far))
    .sort((a, b) => a.pixels - b.pixels)[0]?.target;
}

/** Adds a corner to the zone that is being drawn, or else chooses the mark or the point under the click. */
export function clickMap(scene: Scene, click: Point): void {
  const { camera, inspector } = scene;
  if (!inspector.isOpen) return;
  const { x, y } = camera.toWorld(click);
  const point = { x: toTenths(x), y: toTenths(y) };
  const { draft } = inspector;
  if (isDrawing(inspector)) inspector.change({ draft: { ...draft, points: [...draft.points, point] } });
  else inspector.change({ view: 'Selection', target: markAt(scene, click) ?? { kind: 'point', ...point } });
}

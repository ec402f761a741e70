import { GroundAnswer, type GroundFinding, GroundQuestion } from '../../components/ground.ts';
import { Hello, REQUEST_EVENT, SYNC_EVENT } from '../../components/network.ts';
import type { WorldEvent } from '../../ecs/index.ts';
import { ByteReader } from '../../ecs/net/bytes.ts';
import { readHeader } from '../../ecs/net/wire.ts';
import { distanceBetween, type Point } from '../../systems/shared/geometry.ts';
import type { Player } from '../host/index.ts';
import type { Landscape } from '../landscape.ts';

/** A bot knows the ground this far around it, so that some of its answers are "unknown", as a real client's are. */
const STREAMING_RANGE = 250;

/** Calls back with each message of that kind that the server sends to the player. */
export function onMessage<Payload>(
  player: Player,
  event: WorldEvent<Payload>,
  listener: (payload: Payload) => void,
): void {
  player.onNet(SYNC_EVENT, (packet) => {
    for (const { name, payload } of readHeader(new ByteReader(packet as ArrayBuffer)).messages) {
      if (name === event.name) listener(payload as Payload);
    }
  });
}

export function sayHello(player: Player): void {
  player.emitNet(REQUEST_EVENT, Hello.name, null);
}

function examine(landscape: Landscape, from: Point, point: Point): GroundFinding {
  if (distanceBetween(from, point) > STREAMING_RANGE) return ['unknown'];
  const water = landscape.waterZ(point.x, point.y);
  return water === undefined ? ['ground', landscape.groundZ(point.x, point.y)] : ['water', water];
}

/** Has a light player say to the server what a real client would, without the cost of running one. */
export function actAsClient(player: Player, landscape: Landscape): void {
  onMessage(player, GroundQuestion, ({ id, points }) => {
    const findings = points.map(([x, y]) => examine(landscape, player.position, { x, y }));
    player.emitNet(REQUEST_EVENT, GroundAnswer.name, { id, findings });
  });
  sayHello(player);
}

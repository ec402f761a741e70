import { PED_HEIGHT } from '../../components/body.ts';
import { headingTowards, pointAhead } from '../../systems/shared/geometry.ts';
import type { Player } from '../host/index.ts';
import type { Landscape } from '../landscape.ts';
import type { Point } from './protocol.ts';

/** Metres a second: a run and a car. */
const SPEED = 9;
const FAST_SPEED = 45;

/** Moves the player's ped, as the game would. */
export class Walker {
  private speed = 0;

  constructor(
    private readonly player: Player,
    private readonly landscape: Landscape,
  ) {}

  steer(east: number, north: number, isFast = false): void {
    const isMoving = east !== 0 || north !== 0;
    this.speed = isMoving ? (isFast ? FAST_SPEED : SPEED) : 0;
    if (isMoving) this.player.heading = headingTowards({ x: 0, y: 0 }, { x: east, y: north });
  }

  move(seconds: number): void {
    if (this.speed > 0) this.place(pointAhead(this.player.position, this.player.heading, this.speed * seconds));
  }

  place({ x, y }: Point): void {
    Object.assign(this.player.position, { x, y, z: this.landscape.surfaceZ(x, y) + PED_HEIGHT });
  }
}

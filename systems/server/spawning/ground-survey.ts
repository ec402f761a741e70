import { PED_HEIGHT } from '../../../components/body.ts';
import { type GroundFinding, GroundQuestion } from '../../../components/ground.ts';
import { type Dispose, type Entity, Position, type World } from '../../../ecs/index.ts';
import type { Point, Point3 } from '../../shared/geometry.ts';
import { Clients } from '../network/clients.ts';
import { Players } from '../players/roster.ts';
import type { RefusalCounts } from './refusals.ts';

const ANSWER_WITHIN_MS = 5000;

/** A point that a Pokémon could stand at. */
export interface Spot extends Point3 {
  bucket: number;
  surface: 'ground' | 'water' | 'unknown';
}

interface Question {
  player: Entity;
  bucket: number;
  points: Point[];
  use(spots: Spot[]): void;
  cancelExpiry: Dispose;
}

/** The server cannot see terrain, so it asks a client. The client says what lies at each point, never where. */
export class GroundSurvey {
  private readonly open = new Map<number, Question>();
  private lastId = 0;

  constructor(
    private readonly world: World,
    private readonly refusals: RefusalCounts,
  ) {}

  /** `use` gets the usable spots, in order, if an answer comes in time. */
  ask(player: Entity, bucket: number, points: Point[], use: (spots: Spot[]) => void): void {
    if (points.length === 0) return;
    const id = ++this.lastId;
    const rounded = points.map(({ x, y }): [number, number] => [Math.round(x), Math.round(y)]);
    if (!this.world.service(Clients).send(player, GroundQuestion, { id, points: rounded })) return;
    const cancelExpiry = this.world.after(
      ANSWER_WITHIN_MS,
      () => this.open.delete(id) && this.refusals.passes('noAnswer'),
    );
    this.open.set(id, { player, bucket, points, use, cancelExpiry });
  }

  answer(player: Entity, id: number, findings: GroundFinding[]): void {
    const question = this.open.get(id);
    if (question?.player !== player || findings.length !== question.points.length) return;
    this.open.delete(id);
    question.cancelExpiry();
    if (!this.world.service(Players).refresh(player)) return;
    const { bucket, points } = question;
    const asker = this.world.get(player, Position);
    if (asker?.bucket !== bucket) return;
    const spots: Spot[] = [];
    for (const [index, [surface, height]] of findings.entries()) {
      const { x, y } = points[index];
      if (surface === 'unusable') this.refusals.passes('unusableGround');
      else spots.push({ x, y, z: height === undefined ? asker.z : height + PED_HEIGHT, bucket, surface });
    }
    question.use(spots);
  }
}

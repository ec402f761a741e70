import { Prop } from '../../components/decor.ts';
import { Npc } from '../../components/npc.ts';
import { Position } from '../../ecs/index.ts';
import type { EntityView } from '../../systems/server/inspection/module.ts';
import { RESOURCE, type Session } from '../session.ts';
import type { Inspection, Target } from './inspection-protocol.ts';
import type { Point } from './protocol.ts';

/** Metres: the whole map. */
const EVERYWHERE = 100_000;

/** A walker is never further than this from its `Position`. */
const DRIFT = 50;

type Sighting = Point & { id: number };

/** Asks the running resource what the Inspector shows, through its exports. */
export class Probe {
  /** The figure found last, which spares a search of them all. */
  private figure: number | undefined;

  constructor(private readonly session: Session) {}

  inspect(target: Target | undefined): Inspection {
    const { tick, systems } = this.ask<Inspection>('getStats');
    const own = { ...this.ask<Inspection>('getSpawnStats'), target, tick, systems };
    if (!target) return own;
    if (target.kind === 'point') return { ...own, odds: this.ask('getOdds', { x: target.x, y: target.y }) };
    const id = this.identify(target);
    const entity = id === undefined ? undefined : this.ask<EntityView | undefined>('inspectEntity', id);
    if (!entity) return own;
    const position = entity.components[Position.name];
    const near = position && this.ask<Sighting[]>('getEntitiesNear', position, DRIFT, { bucket: position.bucket });
    return { ...own, entity: { ...entity, at: near?.find((other) => other.id === id) } };
  }

  private identify(target: Exclude<Target, { kind: 'point' }>): number | undefined {
    if (target.kind === 'entity') return target.id;
    if (target.kind === 'player') return this.ask('getPlayerEntity', target.serverId);
    const isWanted = (id: number): boolean =>
      this.ask<{ name: string } | undefined>('getComponent', id, Npc.name)?.name === target.name &&
      Boolean(this.ask('getComponent', id, Prop.name)) === target.isProp;
    if (this.figure !== undefined && isWanted(this.figure)) return this.figure;
    const all = this.ask<Sighting[]>('getEntitiesNear', { x: 0, y: 0 }, EVERYWHERE, { component: Npc.name });
    this.figure = all.find(({ id }) => isWanted(id))?.id;
    return this.figure;
  }

  private ask<Answer>(name: string, ...args: unknown[]): Answer {
    return (this.session.host.callExport(RESOURCE, name, ...args) ?? undefined) as Answer;
  }
}

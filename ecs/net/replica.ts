import { type Entity, NO_ENTITY } from '../entity.ts';
import { defineEvent } from '../events.ts';
import { Self } from '../position.ts';
import type { World } from '../world.ts';
import { ByteReader } from './bytes.ts';
import { Op, readHeader, readTable, readValue, type TableRow } from './wire.ts';

/** The client's half of replication: applies packets to its world, then emits their messages as events. */
export class Replica {
  // Rows are kept when a newer table drops them, since a removal may still name one.
  private readonly rows = new Map<number, TableRow>();
  /** The components that the server has put on each entity, as against those that client systems have added. */
  private readonly received = new Map<Entity, Set<string>>();
  /** Those that this world had no room for. A patch is of no use to them. */
  private readonly missed = new Set<Entity>();
  private self = NO_ENTITY;

  constructor(private readonly world: World) {}

  /** Throws a RangeError at the first damage that it meets. The next reset undoes what such a packet has done. */
  apply(packet: ArrayBuffer): void {
    const { world } = this;
    const reader = new ByteReader(packet);
    const { time, messages } = readHeader(reader);
    world.serverTime = time;
    let unconfirmed = new Set<Entity>();
    while (!reader.isDone) {
      const op = reader.u8();
      if (op === Op.Table) {
        for (const row of readTable(reader)) this.rows.set(row[0], row);
        continue;
      }
      const entity = reader.varint() as Entity;
      if (entity === NO_ENTITY) throw new RangeError('The packet names no entity where it must.');
      if (op === Op.Reset) {
        // Entities that come again are kept, so that a resync does not make their bodies flicker.
        unconfirmed = new Set(this.received.keys());
        this.reset(entity);
      } else if (op === Op.Whole || op === Op.Patch) {
        unconfirmed.delete(entity);
        this.readEntity(reader, entity, op === Op.Whole);
      } else if (op === Op.Drop) {
        this.drop(entity);
      } else {
        throw new RangeError(`The packet has an unknown operation, ${op}.`);
      }
    }
    for (const entity of unconfirmed) this.drop(entity);
    for (const { name, payload } of messages) world.emit(defineEvent<unknown>(name), payload);
  }

  private reset(self: Entity): void {
    this.missed.clear();
    if (self !== this.self) this.world.remove(this.self, Self);
    this.self = self;
    if (!this.admit(self)) return;
    if (!this.received.has(self)) this.received.set(self, new Set());
    this.world.set(self, Self);
  }

  /** A full world costs that entity alone, and not the rest of the packet. */
  private admit(entity: Entity): boolean {
    try {
      this.world.adopt(entity);
      this.missed.delete(entity);
      return true;
    } catch (error) {
      this.world.report('Receiving an entity', error);
      this.missed.add(entity);
      return false;
    }
  }

  private readEntity(reader: ByteReader, entity: Entity, isWhole: boolean): void {
    const { world } = this;
    const has = this.received.get(entity) ?? new Set<string>();
    // `has` is true at every step, in case the packet breaks off.
    const unconfirmed = isWhole && has.size > 0 ? new Set(has) : undefined;
    const isHeld = (isWhole || !this.missed.has(entity)) && this.admit(entity);
    if (isHeld) this.received.set(entity, has);
    for (let code = reader.varint(); code !== 0; code = reader.varint()) {
      const row = this.rows.get(Math.floor(code / 2));
      const isRemoval = code % 2 === 1;
      if (!row && isRemoval) continue;
      if (!row) throw new RangeError(`The packet has an unknown component, ${code / 2}.`);
      const [, name, fields] = row;
      const values = isRemoval ? undefined : fields.map(([key, type]) => [key, readValue(reader, type)]);
      // A component that no module here declares is read and passed over.
      const component = isHeld && world.findComponent(name);
      if (component && values) {
        has.add(name);
        unconfirmed?.delete(name);
        world.attempt(`Receiving ${name}`, () => world.set(entity, component, Object.fromEntries(values)));
      } else if (component) {
        has.delete(name);
        world.remove(entity, component);
      }
    }
    for (const name of unconfirmed ?? []) {
      has.delete(name);
      const component = world.findComponent(name);
      if (component) world.remove(entity, component);
    }
  }

  private drop(entity: Entity): void {
    this.received.delete(entity);
    this.missed.delete(entity);
    this.world.destroy(entity);
  }
}

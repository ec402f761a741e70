import type { Entity } from '../entity.ts';
import { defineEvent } from '../events.ts';
import { Self } from '../position.ts';
import type { World } from '../world.ts';
import { ByteReader } from './bytes.ts';
import { Op, readHeader, readValue, type TableRow } from './wire.ts';

/** The client's half of replication: applies packets to its world, then emits their messages as events. */
export class Replica {
  // Rows are kept when a newer table drops them, since a removal may still name one.
  private readonly rows = new Map<number, TableRow>();
  /** The components that the server has put on each entity, as against those that client systems have added. */
  private readonly received = new Map<Entity, Set<string>>();

  constructor(private readonly world: World) {}

  apply(packet: ArrayBuffer): void {
    const { world } = this;
    const reader = new ByteReader(packet);
    const { time, messages } = readHeader(reader);
    world.serverTime = time;
    let unconfirmed = new Set<Entity>();
    while (!reader.isDone) {
      const op = reader.u8();
      if (op === Op.Table) {
        for (const row of reader.json() as TableRow[]) this.rows.set(row[0], row);
        continue;
      }
      const entity = reader.varint() as Entity;
      if (op === Op.Reset) {
        // Entities that come again are kept, so that a resync does not make their bodies flicker.
        unconfirmed = new Set(this.received.keys());
        world.adopt(entity);
        world.set(entity, Self);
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

  private readEntity(reader: ByteReader, entity: Entity, isWhole: boolean): void {
    const { world } = this;
    const had = this.received.get(entity) ?? new Set<string>();
    const has = isWhole ? new Set<string>() : had;
    world.adopt(entity);
    this.received.set(entity, has);
    for (let code = reader.varint(); code !== 0; code = reader.varint()) {
      const row = this.rows.get(Math.floor(code / 2));
      const isRemoval = code % 2 === 1;
      if (!row && isRemoval) continue;
      if (!row) throw new RangeError(`The packet has an unknown component, ${code / 2}.`);
      const [, name, fields] = row;
      const values = isRemoval ? undefined : fields.map(([key, type]) => [key, readValue(reader, type)]);
      // A component that no module here declares is read and passed over.
      const component = world.findComponent(name);
      if (component && values) {
        has.add(name);
        world.attempt(`Receiving ${name}`, () => world.set(entity, component, Object.fromEntries(values)));
      } else if (component) {
        has.delete(name);
        world.remove(entity, component);
      }
    }
    for (const name of had) {
      const component = world.findComponent(name);
      if (component && !has.has(name)) world.remove(entity, component);
    }
  }

  private drop(entity: Entity): void {
    this.received.delete(entity);
    this.world.destroy(entity);
  }
}

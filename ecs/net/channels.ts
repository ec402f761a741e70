import type { Audience } from '../component.ts';
import type { Dispose, Entity, Slot } from '../entity.ts';
import { Position } from '../position.ts';
import type { Change, Store } from '../store.ts';
import type { World } from '../world.ts';
import type { ByteWriter } from './bytes.ts';
import { createEncoder, type Encoder, Op, type TableRow } from './wire.ts';

/** How a viewer stands to an entity. Each standing also receives what the more distant ones do. */
export type Standing = Exclude<Audience, 'none'>;

/** A replicated component and its id on the wire. */
export interface Channel {
  readonly id: number;
  readonly store: Store;
  /** Made when first needed, since it takes hold of the store's arrays. */
  encode: Encoder | undefined;
  readonly reaches: Record<Standing, boolean>;
  readonly stop: Dispose;
}

/** The replicated components of a world, and how an entity's share of them is written. */
export class Channels {
  private list: Channel[] = [];
  private lastId = 0;

  constructor(
    private readonly world: World,
    private readonly onChange: (channel: Channel, entity: Entity, change: Change, slot: Slot) => void,
  ) {}

  /** Follows the declared components. Says whether any is new. */
  update(): boolean {
    const { world } = this;
    const declared = world.components().filter(({ replicate }) => replicate !== 'none');
    const stores = declared.map((component) => world.store(component));
    for (const { store, stop } of this.list) if (!stores.includes(store)) stop();
    const lastId = this.lastId;
    this.list = stores.map((store) => this.list.find((channel) => channel.store === store) ?? this.open(store));
    return this.lastId !== lastId;
  }

  /** Whether the slot has a component that is declared for exactly this audience. */
  offers(slot: Slot, audience: Standing): boolean {
    for (const { store } of this.list) {
      if (store.component.replicate === audience && store.has(slot) && store.component !== Position) return true;
    }
    return false;
  }

  writeTable(writer: ByteWriter): void {
    const rows = this.list.map(({ id, store: { component } }): TableRow => {
      return [id, component.name, Object.entries(component.fields).map(([name, { type }]) => [name, type])];
    });
    writer.u8(Op.Table);
    writer.json(rows);
  }

  /** Writes the whole entity, or a patch of `changed`. Says whether any component was written. */
  writeEntity(writer: ByteWriter, entity: Entity, slot: Slot, standing: Standing, changed?: Channel[]): boolean {
    writer.u8(changed ? Op.Patch : Op.Whole);
    writer.varint(entity);
    const start = writer.length;
    for (const channel of changed ?? this.list) {
      const { id, store, reaches } = channel;
      if (!reaches[standing]) continue;
      if (store.has(slot)) this.writeComponent(writer, channel, slot);
      else if (changed) writer.varint(2 * id + 1);
    }
    const wroteAny = writer.length > start;
    writer.varint(0);
    return wroteAny;
  }

  private writeComponent(writer: ByteWriter, channel: Channel, slot: Slot): void {
    const { id, store } = channel;
    const start = writer.length;
    try {
      writer.varint(2 * id);
      channel.encode ??= createEncoder(store);
      channel.encode(writer, slot);
    } catch (error) {
      // Data that JSON cannot hold must not cost every player their packet.
      writer.length = start;
      this.world.report(`Sending ${store.component.name}`, error);
    }
  }

  private open(store: Store): Channel {
    const { component } = store;
    const channel: Channel = {
      id: ++this.lastId,
      store,
      encode: undefined,
      reaches: {
        everyone: component.replicate === 'everyone',
        nearby: component.replicate !== 'owner',
        // The game already tells a player where they are.
        owner: component !== Position,
      },
      stop: this.world.watch(component, (entity, change, slot) => this.onChange(channel, entity, change, slot)),
    };
    for (const entity of this.world.query([component]).entities()) {
      this.onChange(channel, entity, 'added', this.world.slotOf(entity));
    }
    return channel;
  }
}

import { type Entity, NO_SLOT, type Slot } from '../entity.ts';
import { ComponentsChanged } from '../module.ts';
import { Position } from '../position.ts';
import type { Change, Store } from '../store.ts';
import type { World } from '../world.ts';
import { type Channel, Channels, type Standing } from './channels.ts';
import { Interest } from './interest.ts';
import { Outbox, Section } from './outbox.ts';
import { Snapshots } from './snapshots.ts';
import { Op } from './wire.ts';

interface Target {
  readonly entity: Entity;
  readonly slot: Slot;
  readonly changed: Channel[];
  isGone: boolean;
}

/** The packet is only lent. The slot lets one function serve every viewer. */
export type Send = (packet: ArrayBuffer, viewer: Slot) => void;

/** What a slot is to replication, as bits. */
const VIEWER = 1;
const STRAYED = 2;
/** It has a component for everyone. */
const GLOBAL = 4;

/** The server's half of replication: turns changes into one packet per player per flush, and none without news. */
export class Replicator {
  private readonly outbox: Outbox;
  private readonly interest: Interest;
  private readonly snapshots: Snapshots;
  private readonly channels: Channels;
  private readonly positions: Store;
  private readonly viewers = new Map<Entity, Slot>();
  private readonly globals = new Set<Target>();
  private readonly dirty: Target[] = [];
  private readonly strayed: Slot[] = [];
  // By slot.
  private readonly roles: Uint8Array;
  private readonly senders: (Send | undefined)[] = [];
  private readonly targets: (Target | undefined)[] = [];
  /** The entity that viewers know there. It may be dead, and its slot taken, until the next flush. */
  private readonly shown: Float64Array;

  /** Entities within `range` metres of a viewer are always sent. */
  constructor(
    private readonly world: World,
    private range: number,
  ) {
    const { capacity } = world;
    this.positions = world.store(Position);
    this.roles = new Uint8Array(capacity);
    this.shown = new Float64Array(capacity);
    this.outbox = new Outbox(capacity, (viewer, packet) => this.senders[viewer]?.(packet, viewer));
    this.snapshots = new Snapshots(capacity, (writer, slot) =>
      this.channels.writeEntity(writer, world.entityAt(slot), slot, 'nearby'),
    );
    this.interest = new Interest(world, range, (viewer, slot, isNear) => this.showOrHide(viewer, slot, isNear));
    this.channels = new Channels(world, (channel, entity, change, slot) => this.note(channel, entity, change, slot));
    this.channels.update();
    world.on(ComponentsChanged, () => {
      if (this.channels.update()) for (const viewer of this.viewers.values()) this.sendTable(viewer);
    });
  }

  /** Takes effect at the next flush. */
  setRange(range: number): void {
    this.range = range;
  }

  hasViewer(entity: Entity): boolean {
    return this.viewers.has(entity);
  }

  /** Starts, or starts afresh, sending the world as this entity sees it. */
  addViewer(entity: Entity, send: Send): void {
    const viewer = this.world.slotOf(entity);
    if (viewer === NO_SLOT) return;
    this.interest.forgetViewer(viewer);
    this.outbox.cancel(viewer, Section.Operations);
    this.viewers.set(entity, viewer);
    this.senders[viewer] = send;
    this.roles[viewer] |= VIEWER;
    this.noteStrayed(viewer);
    this.sendTable(viewer);
    this.sendOp(viewer, Op.Reset, entity);
    this.sendWhole(viewer, entity, viewer, 'owner');
    for (const target of this.globals) {
      if (target.entity !== entity) this.sendWhole(viewer, target.entity, target.slot, 'everyone');
    }
  }

  /** Call this before destroying a viewer's entity. */
  removeViewer(entity: Entity): void {
    const viewer = this.viewers.get(entity);
    if (viewer === undefined) return;
    this.interest.forgetViewer(viewer);
    this.outbox.cancel(viewer, Section.Operations);
    this.outbox.cancel(viewer, Section.Messages);
    this.viewers.delete(entity);
    this.senders[viewer] = undefined;
    this.roles[viewer] &= ~VIEWER;
  }

  /** Queues a message for the next packet. Says whether that viewer is connected. */
  sendMessage(entity: Entity, name: string, payload: unknown): boolean {
    const viewer = this.viewers.get(entity);
    if (viewer === undefined) return false;
    const { writer } = this.outbox;
    const start = writer.length;
    writer.text(name);
    writer.json(payload);
    this.outbox.post(viewer, Section.Messages, start);
    return true;
  }

  flush(): void {
    const { dirty, strayed, roles, interest, world } = this;
    // The dead go first: a newer target may have taken one's slot.
    for (const target of dirty) if (world.entityAt(target.slot) !== target.entity) this.forget(target);
    for (const target of dirty) if (!target.isGone) this.publish(target);
    while (dirty.length > 0) dirty.pop();
    if (this.range !== interest.range) interest.setRange(this.range, this.viewers.values());
    while (strayed.length > 0) {
      const viewer = strayed.pop() as Slot;
      roles[viewer] &= ~STRAYED;
      if (roles[viewer] & VIEWER && this.positions.has(viewer)) interest.placeViewer(viewer);
      else interest.hideViewer(viewer);
    }
    this.outbox.deliver(world.time);
  }

  private note(channel: Channel, entity: Entity, change: Change, slot: Slot): void {
    const { interest } = this;
    const isPosition = channel.store === this.positions;
    if (isPosition) {
      if (this.roles[slot] & VIEWER && (change !== 'changed' || interest.viewerHasStrayed(slot)))
        this.noteStrayed(slot);
      // Most moves are those of players whom nobody is sent.
      if (change === 'changed' && !interest.isShown(slot)) return;
    }
    let target = this.targets[slot];
    if (target?.entity !== entity) {
      if (isPosition) return;
      target = { entity, slot, changed: [], isGone: false };
      this.targets[slot] = target;
    }
    if (target.changed.length === 0) this.dirty.push(target);
    if (!target.changed.includes(channel)) target.changed.push(channel);
  }

  private noteStrayed(viewer: Slot): void {
    if (!(this.roles[viewer] & STRAYED)) this.strayed.push(viewer);
    this.roles[viewer] |= STRAYED;
  }

  private publish(target: Target): void {
    const { entity, slot, changed } = target;
    const { interest, channels } = this;
    if (this.roles[slot] & VIEWER) this.sendPatch([slot], target, 'owner');
    // A change that only its owner hears of, such as a player's place, ends here.
    if (changed.some(({ reaches }) => reaches.nearby)) {
      this.snapshots.expire(slot);
      this.shown[slot] = entity;
      if (interest.isShown(slot)) this.sendPatch(interest.viewersOf(slot), target, 'nearby');
      this.publishToFar(target, channels.offers(slot, 'everyone'));
      if (this.positions.has(slot) && channels.offers(slot, 'nearby')) interest.placeTarget(slot);
      else interest.hideTarget(slot);
    }
    while (changed.length > 0) changed.pop();
  }

  /** Serves the viewers who know the target only because it has something for everyone. */
  private publishToFar(target: Target, isGlobal: boolean): void {
    const { entity, slot } = target;
    const wasGlobal = (this.roles[slot] & GLOBAL) !== 0;
    if (!wasGlobal && !isGlobal) return;
    if (wasGlobal && isGlobal && !target.changed.some(({ reaches }) => reaches.everyone)) return;
    const near = new Set(this.interest.viewersOf(slot));
    const far = [...this.viewers.values()].filter((viewer) => !this.isSelf(viewer, slot) && !near.has(viewer));
    if (!isGlobal) {
      this.globals.delete(target);
      this.roles[slot] &= ~GLOBAL;
      for (const viewer of far) this.sendOp(viewer, Op.Drop, entity);
    } else if (wasGlobal) {
      this.sendPatch(far, target, 'everyone');
    } else {
      this.globals.add(target);
      this.roles[slot] |= GLOBAL;
      for (const viewer of far) this.sendWhole(viewer, entity, slot, 'everyone');
    }
  }

  private forget(target: Target): void {
    const { slot } = target;
    target.isGone = true;
    if (this.shown[slot] === target.entity) {
      this.publishToFar(target, false);
      this.interest.hideTarget(slot);
    }
    if (this.targets[slot] === target) this.targets[slot] = undefined;
  }

  /** Sharing a slot is not enough: the viewer may have taken that of a dead target. */
  private isSelf(viewer: Slot, slot: Slot): boolean {
    return viewer === slot && this.world.entityAt(slot) === this.shown[slot];
  }

  private showOrHide(viewer: Slot, slot: Slot, isNear: boolean): void {
    if (this.isSelf(viewer, slot)) return;
    if (isNear) {
      const start = this.outbox.writer.length;
      this.snapshots.write(this.outbox.writer, slot);
      this.outbox.post(viewer, Section.Operations, start);
    } else if (this.roles[slot] & GLOBAL) {
      this.sendWhole(viewer, this.shown[slot] as Entity, slot, 'everyone');
    } else {
      this.sendOp(viewer, Op.Drop, this.shown[slot] as Entity);
    }
  }

  private sendTable(viewer: Slot): void {
    const start = this.outbox.writer.length;
    this.channels.writeTable(this.outbox.writer);
    this.outbox.post(viewer, Section.Operations, start);
  }

  private sendOp(viewer: Slot, op: number, entity: Entity): void {
    const { writer } = this.outbox;
    const start = writer.length;
    writer.u8(op);
    writer.varint(entity);
    this.outbox.post(viewer, Section.Operations, start);
  }

  private sendWhole(viewer: Slot, entity: Entity, slot: Slot, standing: Standing): void {
    // Its slot may hold another entity by now; the flush is about to drop it anyway.
    if (this.world.entityAt(slot) !== entity) return;
    const start = this.outbox.writer.length;
    this.channels.writeEntity(this.outbox.writer, entity, slot, standing);
    this.outbox.post(viewer, Section.Operations, start);
  }

  private sendPatch(viewers: ArrayLike<Slot>, { entity, slot, changed }: Target, standing: Standing): void {
    const start = this.outbox.writer.length;
    if (viewers.length === 0 || !this.channels.writeEntity(this.outbox.writer, entity, slot, standing, changed)) return;
    for (let index = 0; index < viewers.length; index++) this.outbox.post(viewers[index], Section.Operations, start);
  }
}

import { type Entity, NO_SLOT, type Slot } from '../entity.ts';
import { ComponentsChanged } from '../module.ts';
import { Position } from '../position.ts';
import type { Change, Store } from '../store.ts';
import type { World } from '../world.ts';
import { type Channel, Channels, type Standing } from './channels.ts';
import { Interest, type Watched, type Watcher } from './interest.ts';
import { Outbox, type Recipient } from './outbox.ts';
import { Op } from './wire.ts';

interface Viewer extends Watcher, Recipient {
  readonly entity: Entity;
}

interface Target extends Watched<Viewer> {
  readonly entity: Entity;
  readonly changed: Channel[];
  isGone: boolean;
}

/** The server's half of replication: turns changes into one packet per player per flush, and none without news. */
export class Replicator {
  private readonly outbox = new Outbox();
  private readonly interest: Interest<Viewer, Target>;
  private readonly channels: Channels;
  private readonly positions: Store;
  private readonly viewers = new Map<Entity, Viewer>();
  /** By slot. */
  private readonly targets: (Target | undefined)[] = [];
  /** Targets with a component for everyone. */
  private readonly globals = new Set<Target>();
  private readonly dirty: Target[] = [];
  private readonly strayed = new Set<Viewer>();

  /** Entities within `range` metres of a viewer are always sent. */
  constructor(
    private readonly world: World,
    range: number,
  ) {
    this.positions = world.store(Position);
    this.interest = new Interest<Viewer, Target>(world, range, (viewer, target, isNear) => {
      if (isNear) this.sendWhole(viewer, target, 'nearby');
      else if (this.globals.has(target)) this.sendWhole(viewer, target, 'everyone');
      else this.sendOp(viewer, Op.Drop, target.entity);
    });
    this.channels = new Channels(world, (channel, entity, change, slot) => this.note(channel, entity, change, slot));
    this.channels.update();
    world.on(ComponentsChanged, () => {
      if (this.channels.update()) for (const viewer of this.viewers.values()) this.sendTable(viewer);
    });
  }

  setRange(range: number): void {
    if (range === this.interest.range) return;
    this.interest.range = range;
    for (const viewer of this.viewers.values()) this.strayed.add(viewer);
  }

  hasViewer(entity: Entity): boolean {
    return this.viewers.has(entity);
  }

  /** Starts, or starts afresh, sending the world as this entity sees it. */
  addViewer(entity: Entity, send: (packet: ArrayBuffer) => void): void {
    const slot = this.world.slotOf(entity);
    if (slot === NO_SLOT) return;
    const messages = this.viewers.get(entity)?.messages ?? [];
    this.removeViewer(entity);
    const viewer: Viewer = { entity, slot, send, near: [], messages, operations: [] };
    this.viewers.set(entity, viewer);
    this.interest.viewers[slot] = viewer;
    this.strayed.add(viewer);
    this.sendTable(viewer);
    this.sendOp(viewer, Op.Reset, entity);
    this.sendWhole(viewer, viewer, 'owner');
    for (const target of this.globals) if (target.entity !== entity) this.sendWhole(viewer, target, 'everyone');
  }

  /** Call this before destroying a viewer's entity. */
  removeViewer(entity: Entity): void {
    const viewer = this.viewers.get(entity);
    if (!viewer) return;
    this.interest.hideViewer(viewer);
    this.interest.viewers[viewer.slot] = undefined;
    this.viewers.delete(entity);
    this.strayed.delete(viewer);
    this.outbox.cancel(viewer);
  }

  /** Queues a message for the next packet. Says whether that viewer is connected. */
  sendMessage(entity: Entity, name: string, payload: unknown): boolean {
    const viewer = this.viewers.get(entity);
    if (!viewer) return false;
    const { writer } = this.outbox;
    const start = writer.length;
    writer.text(name);
    writer.json(payload);
    this.outbox.post(viewer, 'messages', start);
    return true;
  }

  flush(): void {
    // The dead go first: a newer target may have taken one's slot.
    for (const target of this.dirty) if (!this.world.exists(target.entity)) this.forget(target);
    for (const target of this.dirty) if (!target.isGone) this.publish(target);
    this.dirty.length = 0;
    for (const viewer of this.strayed) {
      if (this.positions.has(viewer.slot)) this.interest.placeViewer(viewer);
      else this.interest.hideViewer(viewer);
    }
    if (this.strayed.size > 0) this.strayed.clear();
    this.outbox.deliver(this.world.time);
  }

  private note(channel: Channel, entity: Entity, change: Change, slot: Slot): void {
    const { interest } = this;
    let target = this.targets[slot];
    if (channel.store === this.positions) {
      const viewer = interest.viewers[slot];
      if (viewer && (change !== 'changed' || interest.viewerHasStrayed(slot))) this.strayed.add(viewer);
      // Most moves are those of players whom nobody is sent.
      if ((change === 'changed' && !interest.isShown(slot)) || target?.entity !== entity) return;
    } else if (target?.entity !== entity) {
      target = { entity, slot, watchers: [], changed: [], isGone: false };
      this.targets[slot] = target;
    }
    if (target.changed.length === 0) this.dirty.push(target);
    if (!target.changed.includes(channel)) target.changed.push(channel);
  }

  private publish(target: Target): void {
    const { slot, watchers } = target;
    const owner = this.interest.viewers[slot];
    if (owner) this.sendPatch([owner], target, 'owner');
    if (watchers.length > 0) this.sendPatch(watchers, target, 'nearby');
    this.publishToFar(target, this.channels.offers(slot, 'everyone'));
    target.changed.length = 0;
    if (this.positions.has(slot) && this.channels.offers(slot, 'nearby')) this.interest.placeTarget(target);
    else this.interest.hideTarget(target);
  }

  /** Serves the viewers who know the target only because it has something for everyone. */
  private publishToFar(target: Target, isGlobal: boolean): void {
    const wasGlobal = this.globals.has(target);
    if (!wasGlobal && !isGlobal) return;
    if (wasGlobal && isGlobal && !target.changed.some(({ reaches }) => reaches.everyone)) return;
    const far = [...this.viewers.values()].filter(
      (viewer) => viewer.entity !== target.entity && !target.watchers.includes(viewer),
    );
    if (!isGlobal) {
      this.globals.delete(target);
      for (const viewer of far) this.sendOp(viewer, Op.Drop, target.entity);
    } else if (wasGlobal) {
      this.sendPatch(far, target, 'everyone');
    } else {
      this.globals.add(target);
      for (const viewer of far) this.sendWhole(viewer, target, 'everyone');
    }
  }

  private forget(target: Target): void {
    target.isGone = true;
    this.publishToFar(target, false);
    this.interest.hideTarget(target);
    if (this.targets[target.slot] === target) this.targets[target.slot] = undefined;
  }

  private sendTable(viewer: Viewer): void {
    const start = this.outbox.writer.length;
    this.channels.writeTable(this.outbox.writer);
    this.outbox.post(viewer, 'operations', start);
  }

  private sendOp(viewer: Viewer, op: number, entity: Entity): void {
    const { writer } = this.outbox;
    const start = writer.length;
    writer.u8(op);
    writer.varint(entity);
    this.outbox.post(viewer, 'operations', start);
  }

  private sendWhole(viewer: Viewer, { entity, slot }: Target | Viewer, standing: Standing): void {
    // Its slot may hold another entity by now; the flush is about to drop it anyway.
    if (this.world.entityAt(slot) !== entity) return;
    const start = this.outbox.writer.length;
    this.channels.writeEntity(this.outbox.writer, entity, slot, standing);
    this.outbox.post(viewer, 'operations', start);
  }

  private sendPatch(viewers: readonly Viewer[], { entity, slot, changed }: Target, standing: Standing): void {
    const start = this.outbox.writer.length;
    if (!this.channels.writeEntity(this.outbox.writer, entity, slot, standing, changed)) return;
    for (const viewer of viewers) this.outbox.post(viewer, 'operations', start);
  }
}

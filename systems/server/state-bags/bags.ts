import { defineService, type Entity, type World } from '../../../ecs/index.ts';
import { NetworkedBodies } from '../networked/bodies.ts';
import { Players } from '../players/roster.ts';

export type Bag = { kind: 'global' } | { kind: 'player'; serverId: number } | { kind: 'entity'; handle: number };

/** There is no way to read a bag: clients can write some, so nothing in them is believed. */
export const GameBags = defineService<{ set(bag: Bag, key: string, value: unknown): void }>('GameBags');

/** Writes state bag keys under `tallgrass:`, only on change. An entity's bag is its player's or its networked body's. */
export class BagWriter {
  /** The JSON last written, by key, by entity. `GlobalState` is under `undefined`. */
  private readonly written = new Map<Entity | undefined, Map<string, string>>();

  constructor(private readonly world: World) {}

  /** `undefined` deletes the key. */
  write(entity: Entity | undefined, name: string, value: unknown): void {
    const bag = this.bagOf(entity);
    const json = JSON.stringify(value);
    const keys = this.written.get(entity) ?? new Map<string, string>();
    if (!bag || keys.get(name) === json) return;
    this.written.set(entity, keys);
    if (value === undefined) keys.delete(name);
    else keys.set(name, json);
    this.world.service(GameBags).set(bag, `tallgrass:${name}`, value ?? null);
  }

  hasBag(entity: Entity): boolean {
    return this.bagOf(entity) !== undefined;
  }

  /** Its bag has gone with its player or its ped. */
  forget(entity: Entity): void {
    this.written.delete(entity);
  }

  /** Bags outlive the resource, and would go on telling of a world that is gone. */
  clear(): void {
    for (const [entity, keys] of this.written) for (const name of [...keys.keys()]) this.write(entity, name, undefined);
  }

  private bagOf(entity: Entity | undefined): Bag | undefined {
    if (entity === undefined) return { kind: 'global' };
    const serverId = this.world.service(Players).serverIdOf(entity);
    if (serverId !== undefined) return { kind: 'player', serverId };
    const handle = this.world.findService(NetworkedBodies)?.handleOf(entity);
    return handle === undefined ? undefined : { kind: 'entity', handle };
  }
}

export const Bags = defineService<BagWriter>('Bags');

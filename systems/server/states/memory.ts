import * as v from 'valibot';
import type { Entity, World } from '../../../ecs/index.ts';
import type { Value } from '../../../loader/uri/program.ts';
import type { Actor } from '../npcs/cast.ts';
import { defineRecord, type RecordKind, type RecordOwner, Storage, type StorageApi } from '../storage/records.ts';

const MAX_STATES = 500;
const MAX_KEY_LENGTH = 200;
const MAX_TEXT_LENGTH = 2000;

/** States are pairs rather than an object's properties, so that no key is special. */
const REMEMBERED = v.object({
  epoch: v.number(),
  states: v.array(v.tuple([v.string(), v.union([v.string(), v.number(), v.boolean()])])),
  knows: v.optional(v.boolean()),
});
type Remembered = v.InferOutput<typeof REMEMBERED>;

/** How often a name has been reset. A record of another epoch reads as empty, so a reset need visit no player. */
const Epoch = defineRecord({ name: 'npc-epoch', initial: () => 0, isValid: Number.isInteger });

const blank = (epoch = 0): Remembered => ({ epoch, states: [] });
const isValid = (data: unknown): boolean => v.is(REMEMBERED, data);

/** What one NPC remembers: of a player, or else of the world. */
export class Memory {
  private readonly storage: StorageApi;
  private readonly kind: RecordKind<Remembered>;
  private readonly owner: RecordOwner;
  private readonly remembered: Remembered;

  /** It reads the record as it is now, so make one for each use. */
  constructor(world: World, { definition: { kind, id } }: Actor, player?: Entity) {
    this.storage = world.service(Storage);
    this.kind = { name: `states:${kind} ${id}`, initial: blank, isValid };
    this.owner = player ?? id;
    const epoch = this.storage.read(Epoch, id);
    const saved = this.storage.read(this.kind, this.owner);
    this.remembered = saved.epoch === epoch ? saved : blank(epoch);
  }

  get knows(): boolean {
    return this.remembered.knows === true;
  }

  meet(): void {
    this.storage.write(this.kind, this.owner, { ...this.remembered, knows: true });
  }

  get(key: string): Value {
    return this.remembered.states.find(([name]) => name === key)?.[1];
  }

  /** Nil forgets the state. An entity is kept as its name, since its id would mean nothing after a restart. */
  set(key: string, given: Value): void {
    const value = typeof given === 'object' ? given.name : given;
    if (key.length > MAX_KEY_LENGTH) throw new Error(`A key can have ${MAX_KEY_LENGTH} characters. Shorten this one.`);
    if (typeof value === 'string' && value.length > MAX_TEXT_LENGTH) {
      throw new Error(`A state can hold ${MAX_TEXT_LENGTH} characters, and "${key}" was given ${value.length}.`);
    }
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw new Error(`The state "${key}" cannot hold ${value}. Is something divided by zero?`);
    }
    if (value === this.get(key)) return;
    const states = this.remembered.states.filter(([name]) => name !== key);
    if (value !== undefined && states.push([key, value]) > MAX_STATES) {
      throw new Error(`There is no room for "${key}": the limit is ${MAX_STATES} states. Set old ones to nil.`);
    }
    this.storage.write(this.kind, this.owner, { ...this.remembered, states });
  }
}

/** Makes whatever has this name forget everything, of every player. */
export function resetMemory(world: World, name: string): void {
  const storage = world.service(Storage);
  storage.write(Epoch, name, storage.read(Epoch, name) + 1);
}

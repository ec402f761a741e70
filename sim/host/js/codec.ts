import { types } from 'node:util';
import { messageOf } from '../journal.ts';
import type { Script } from '../scripting/script.ts';
import { keyText } from '../wire/json.ts';
import { ASYNC_RESULT, LuaScalar, MAX_DEPTH, Ref, Vector, type Wire } from '../wire/values.ts';
import { isThenable, type Realm, type ScriptFunction } from './realm.ts';

type Owner = Pick<Script, 'side' | 'enter' | 'uncaught'>;

/** Copies JS values to and from the wire, losing what FiveM's msgpack loses. */
export class Codec {
  /** A vector that JS received is still one when it is passed on. */
  private readonly vectors = new WeakMap<object, Vector>();

  constructor(
    readonly realm: Realm,
    readonly owner: Owner,
  ) {}

  encodeAll(values: readonly unknown[], depth = 0): Wire[] {
    const list: Wire[] = [];
    for (let index = 0; index < values.length; index++) list.push(this.encode(values[index], depth));
    return list;
  }

  encode(value: unknown, depth = 0): Wire {
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    // Adding zero turns -0 into the integer 0.
    if (typeof value === 'number') return value + 0;
    if (typeof value === 'function') return this.reference(value as ScriptFunction);
    if (typeof value === 'bigint') throw new this.realm.Error('msgpack cannot encode a BigInt.');
    if (typeof value !== 'object' || value === null) return null;
    if (depth > MAX_DEPTH) throw new this.realm.Error('msgpack cannot encode a circular value.');
    if (Array.isArray(value)) return this.encodeAll(value, depth + 1);
    if (types.isArrayBuffer(value)) return new Uint8Array(value).slice();
    return (
      this.vectors.get(value) ??
      new Map(Object.entries(value).map(([key, field]) => [key, this.encode(field, depth + 1)]))
    );
  }

  decodeAll(values: readonly Wire[]): unknown[] {
    const list = this.realm.list();
    for (const value of values) list.push(this.decode(value));
    return list;
  }

  decode(value: Wire): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return this.decodeAll(value);
    if (value instanceof Uint8Array) return new this.realm.Uint8Array(value).buffer;
    if (value instanceof LuaScalar) return value.js;
    if (value instanceof Ref) return this.realm.own((...args: unknown[]): unknown => this.call(value, args));
    const object = this.realm.object();
    if (value instanceof Vector) {
      this.vectors.set(object, value);
      const buffer = new this.realm.Uint8Array(new Uint8Array(value.parts.buffer));
      return Object.assign(object, { buffer, type: value.extType });
    }
    for (const [key, field] of value) object[keyText(key)] = this.decode(field);
    return object;
  }

  call(ref: Ref, args: readonly unknown[]): unknown {
    const results = this.guard(() => ref.callFrom(this.owner.side, this.encodeAll(args)));
    const subscribe = results[0] instanceof Map && results[0].get(ASYNC_RESULT);
    if (!(subscribe instanceof Ref)) return this.result(results);
    return new this.realm.Promise((resolve, reject): void => {
      const settle = ([values, error]: Wire[]): Wire[] | undefined =>
        this.owner.enter((): Wire[] => {
          if (error) reject(this.decode(error));
          else resolve(this.result(values as Wire[]));
          return [];
        });
      if (!subscribe.call([new Ref(this.owner.side, settle)])) reject('The resource has stopped.');
    });
  }

  /** Runs host code for a script, which must get any error as one of its own. */
  guard<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof this.realm.Error ? error : new this.realm.Error(messageOf(error));
    }
  }

  reference(fn: ScriptFunction): Ref {
    return new Ref(this.owner.side, (args: Wire[]): Wire[] | undefined =>
      this.owner.enter((): Wire[] => {
        const result = fn(...this.decodeAll(args));
        return [isThenable(result) ? this.pending(result) : this.encode(result)];
      }),
    );
  }

  private result(values: Wire[]): unknown {
    return values.length > 1 ? this.decodeAll(values) : this.decode(values[0] ?? null);
  }

  private pending(promise: PromiseLike<unknown>): Wire {
    const { own } = this.realm;
    const outcome = promise.then(own((value: unknown): Wire[] => [[this.encode(value)], null])).then(
      undefined,
      own((error: unknown): Wire[] => {
        this.owner.uncaught(error);
        return [null, messageOf(error)];
      }),
    );
    const subscribe = ([callback]: Wire[]): Wire[] | undefined =>
      this.owner.enter((): Wire[] => {
        outcome.then(own((args: Wire[]): unknown => (callback as Ref).call(args)));
        return [];
      });
    return new Map([[ASYNC_RESULT, new Ref(this.owner.side, subscribe)]]);
  }
}

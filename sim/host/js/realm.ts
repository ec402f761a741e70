import vm from 'node:vm';

// biome-ignore lint/suspicious/noExplicitAny: scripts are untyped
export type ScriptFunction = (...args: any[]) => unknown;

/** Makes values that are a context's own, so that `instanceof` and promise scheduling work there as in FiveM. */
export interface Realm {
  readonly Error: ErrorConstructor;
  readonly Promise: PromiseConstructor;
  readonly ArrayBuffer: ArrayBufferConstructor;
  readonly Uint8Array: Uint8ArrayConstructor;
  readonly JSON: JSON;
  list(...items: unknown[]): unknown[];
  vector(x: number, y: number, z: number): number[];
  object(): Record<string, unknown>;
  /** A continuation joins the microtask queue of the realm that its function belongs to. */
  own(fn: ScriptFunction): ScriptFunction;
}

const REALM = `({
  Error, Promise, ArrayBuffer, Uint8Array, JSON,
  list: (...items) => items,
  vector: (x, y, z) => [x, y, z],
  object: () => ({}),
  own: (fn) => (...args) => fn(...args),
})`;

export function realmOf(context: vm.Context): Realm {
  return vm.runInContext(REALM, context);
}

export function hostRealm(): Realm {
  return vm.runInThisContext(REALM);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function';
}

import type { Side } from '../scripting/side.ts';
import { Ref, type Wire } from '../wire/values.ts';
import type { Codec } from './codec.ts';
import type { JsEvents } from './events.ts';
import type { ScriptFunction } from './realm.ts';

function exportEvent(resource: string, name: string): string {
  return `__cfx_export_${resource}_${name}`;
}

/** Asks for an export as every FiveM runtime does: with a local event that carries a callback. */
export function findExport(side: Side, resource: string, name: string): Ref {
  let found: Wire = null;
  const receive = ([ref]: Wire[]): Wire[] => {
    found = ref;
    return [];
  };
  side.emit(exportEvent(resource, name), [new Ref(side, receive)]);
  if (!((found as Wire) instanceof Ref)) throw new Error(`No such export ${name} in resource ${resource}`);
  return found as unknown as Ref;
}

export function callExport(codec: Codec, resource: string, name: string, args: unknown[]): unknown {
  return codec.call(findExport(codec.owner.side, resource, name), args);
}

/** The `exports` global: called to declare, indexed to look up. */
export function createExports(resourceName: string, codec: Codec, events: JsEvents): unknown {
  const { side } = codec.owner;
  const cache = new Map<string, Map<string, unknown>>();
  events.on(side.kind === 'server' ? 'onServerResourceStop' : 'onClientResourceStop', (name: string) =>
    cache.delete(name),
  );

  const set = (): never => {
    throw new codec.realm.Error('cannot set values on exports');
  };
  const lookUp = (resource: string, name: string): unknown => {
    const known = cache.get(resource) ?? new Map<string, unknown>();
    cache.set(resource, known);
    if (!known.has(name)) known.set(name, codec.decode(codec.guard(() => findExport(side, resource, name))));
    return known.get(name);
  };
  const declare = (name: unknown, fn: unknown): void => {
    if (typeof name !== 'string' || typeof fn !== 'function')
      throw new codec.realm.Error('exports(name, function) needs a name and a function');
    events.on(exportEvent(resourceName, name), (receive: ScriptFunction) => receive(fn));
  };
  return new Proxy(declare, {
    set,
    get: (_declare, resource): unknown =>
      new Proxy({}, { set, get: (_target, name): unknown => lookUp(String(resource), String(name)) }),
  });
}

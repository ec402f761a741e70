import { Snapshot } from './snapshot.ts';

export interface Weight {
  /** The resource's objects and texts, without its compiled code. */
  bytes: number;
  /** The contents of its typed arrays, which are large and fixed and would hide a leak in `bytes`. */
  bufferBytes: number;
  /** The bytes of the Maps, Sets, arrays and plain objects under each field (`Class.field`) or captured variable. */
  tables: Map<string, number>;
}

/** The class at the root of the server bundle. */
const ROOT = 'App';
const SCOPE = 'system / Context';
const CONTAINERS = new Set(['Object', 'Array', 'Map', 'Set', 'WeakMap', 'WeakSet']);
const ENGINE_TYPES = new Set(['code', 'object shape', 'synthetic']);

const isObject = (heap: Snapshot, node: number): boolean => ['object', 'closure'].includes(heap.type(node));

/** Gives for each object the `Object.prototype` that it descends from, which tells its realm. */
function realmFinder(heap: Snapshot): (node: number) => number | undefined {
  const known = new Map<number, number | undefined>();
  return function realmOf(node: number): number | undefined {
    const prototype = heap.property(node, '__proto__');
    if (prototype === undefined || !isObject(heap, prototype))
      return heap.property(node, 'isPrototypeOf') === undefined ? undefined : node;
    if (!known.has(prototype)) known.set(prototype, realmOf(prototype));
    return known.get(prototype);
  };
}

/** Weighs the running server bundle alone. It has a realm of its own, so the host's store, logs and bots stay out. */
export async function weighResource(): Promise<Weight> {
  const heap = await Snapshot.take();
  const realmOf = realmFinder(heap);
  const objects = Array.from({ length: heap.count }, (_, node) => node).filter((node) => isObject(heap, node));
  const roots = objects.filter((node) => heap.type(node) === 'object' && heap.name(node) === ROOT);
  const realms = new Set(roots.map(realmOf));
  if (realms.size !== 1 || realms.has(undefined))
    throw new Error(`One server bundle must be running to be weighed, not ${realms.size}.`);
  const [realm] = realms;

  function isOwn(node: number): boolean {
    if (ENGINE_TYPES.has(heap.type(node)) || heap.name(node).startsWith('system / NativeContext')) return false;
    if (heap.type(node) === 'hidden') return /^system \/ (Ordered|Ephemeron|PropertyArray)/.test(heap.name(node));
    return !isObject(heap, node) || (realmOf(node) ?? realm) === realm;
  }

  const weight: Weight = { bytes: 0, bufferBytes: 0, tables: new Map() };
  const seen = new Uint8Array(heap.count);
  function walk(start: number, label: string): void {
    const queue = [{ node: start, table: label }];
    seen[start] = 1;
    for (const { node, table } of queue) {
      const name = heap.name(node);
      const isContainer = heap.type(node) === 'object' && CONTAINERS.has(name);
      const isBuffer = heap.type(node) === 'native';
      weight[isBuffer ? 'bufferBytes' : 'bytes'] += heap.bytes(node);
      if (isContainer || isBuffer || heap.type(node) === 'array')
        weight.tables.set(table, (weight.tables.get(table) ?? 0) + heap.bytes(node));
      for (const edge of heap.edges(node)) {
        if (edge.type === 'weak' || seen[edge.to] || !isOwn(edge.to)) continue;
        seen[edge.to] = 1;
        const isField = edge.type === 'property' && heap.type(node) === 'object' && !isContainer;
        const isVariable = edge.type === 'context' && name.startsWith(SCOPE);
        queue.push({ node: edge.to, table: isField ? `${name}.${edge.name}` : isVariable ? edge.name : table });
      }
    }
  }

  // What only the host refers to, such as an event handler or a timer, is the resource's too.
  const closuresFirst = objects.toSorted(
    (a, b) => Number(heap.type(b) === 'closure') - Number(heap.type(a) === 'closure'),
  );
  for (const node of [...roots, ...closuresFirst])
    if (!seen[node] && realmOf(node) === realm) walk(node, '(held by FiveM)');
  return weight;
}

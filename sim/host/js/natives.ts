import { compileFunction } from 'node:vm';
import { messageOf } from '../journal.ts';
import { checkCount, type Reader, readerOf } from '../natives/arguments.ts';
import type { Native, Result } from '../natives/native.ts';
import type { Vec3 } from '../options.ts';
import type { Script } from '../scripting/script.ts';
import type { Wire } from '../wire/values.ts';
import type { Codec } from './codec.ts';
import type { ScriptFunction } from './realm.ts';

/** A side's natives as JS globals. */
export function bindNatives(script: Script, codec: Codec): Record<string, ScriptFunction> {
  return Object.fromEntries(
    Object.entries(script.side.natives).map(([name, native]) => [name, bind(script, codec, name, native)]),
  );
}

function bind(script: Script, codec: Codec, name: string, native: Native): ScriptFunction {
  const { params, run } = native;
  const counter = script.usage.counter(name);
  const write = writerOf(native.result, codec);
  const readers = params.map((param, index): Reader => {
    const read = readerOf(param, index, script.side.platform);
    if (param !== 'func') return read;
    return (value: unknown): unknown => read(typeof value === 'function' ? codec.encode(value) : value);
  });
  const miscount = (count: number): void => checkCount(params, count);
  const fail = (error: unknown): Error => script.violation(new codec.realm.Error(`${name}: ${messageOf(error)}`));
  const scope = { script, run, counter, write, readers, miscount, fail };
  // A wrapper compiled for each native lets V8 inline its checks and body, which one shared closure would prevent.
  const wrapper = `return function ${name}(${params.map((_, index) => `a${index}`)}) {
    counter.calls++;
    try {
      if (arguments.length !== ${params.length}) miscount(arguments.length);
      return write(run(script, ${params.map((_, index) => `read${index}(a${index})`)}));
    } catch (error) {
      throw fail(error);
    }
  }`;
  const unpack = `const [${params.map((_, index) => `read${index}`)}] = readers;`;
  return compileFunction(unpack + wrapper, Object.keys(scope))(...Object.values(scope));
}

function writerOf(result: Native['result'], codec: Codec): ScriptFunction {
  const { realm } = codec;
  if (typeof result !== 'string') {
    const writers = result.map((part) => writerOf(part, codec));
    return (values: unknown[]): unknown => realm.list(...writers.map((write, index) => write(values[index])));
  }
  const writers: Record<Result, ScriptFunction> = {
    void: (): undefined => undefined,
    bool: (value: boolean): 1 | false => (value ? 1 : false),
    int: (value: number): number => value | 0,
    float: Math.fround,
    string: (value?: string | Buffer): string | null => value?.toString() ?? null,
    vector: ({ x, y, z }: Vec3): number[] => realm.vector(Math.fround(x), Math.fround(y), Math.fround(z)),
    object: (value: Wire): unknown => codec.decode(value),
  };
  return writers[result];
}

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
  const [readFirst] = readers;
  return (...args: unknown[]): unknown => {
    counter.calls++;
    try {
      if (args.length !== readers.length) checkCount(params, args.length);
      // The natives that a server calls once per player take one argument.
      if (readers.length === 1) return write(run(script, readFirst(args[0])));
      return write(run(script, ...readers.map((read, index) => read(args[index]))));
    } catch (error) {
      throw script.violation(new codec.realm.Error(`${name}: ${messageOf(error)}`));
    }
  };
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

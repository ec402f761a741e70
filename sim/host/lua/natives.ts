import type { ScriptFunction } from '../js/realm.ts';
import { checkCount, readerOf } from '../natives/arguments.ts';
import type { Native, Param, Result } from '../natives/native.ts';
import type { Vec3 } from '../options.ts';
import type { Script } from '../scripting/script.ts';
import { isInt32, LuaScalar, luaFloat, Vector, type Wire } from '../wire/values.ts';

const WRITERS: Record<Result, ScriptFunction> = {
  void: (): Wire => null,
  bool: (value: boolean): Wire => (value ? 1 : false),
  int: (value: number): Wire => value | 0,
  float: (value: number): Wire => luaFloat(Math.fround(value)),
  string: (value?: string | Buffer): Wire => value ?? null,
  vector: ({ x, y, z }: Vec3): Wire => new Vector([x, y, z]),
  object: (value: Wire): Wire => value,
};

/** Calls a native as Lua does: a vector fills several parameters, and trailing booleans may be left out. */
export function callNative(script: Script, { params, result, run }: Native, given: Wire[]): Wire[] {
  const args = given.flatMap((arg) => (arg instanceof Vector ? [...arg.parts].map(luaFloat) : [arg]));
  while (params[args.length] === 'bool') args.push(false);
  checkCount(params, args.length);
  const values = params.map((param, index) =>
    readerOf(param, index, script.side.platform)(unwrap(param, index, args[index])),
  );
  const value = run(script, ...values);
  if (result === 'void') return [];
  if (typeof result === 'string') return [WRITERS[result](value) as Wire];
  return result.map((part, index) => WRITERS[part]((value as unknown[])[index]) as Wire);
}

/** Lua passes a number's bits as they are, so 1 is no float and 1.0 is no integer. */
function unwrap(param: Param, index: number, arg: Wire): unknown {
  if (param === 'float' && typeof arg === 'number' && isInt32(arg) && arg !== 0)
    throw new Error(`argument ${index + 1} must be a float, got the integer ${arg}`);
  if (param === 'bool' && arg === null) return false;
  if (!(arg instanceof LuaScalar)) return arg;
  if ((param === 'int' || param === 'hash') && typeof arg.lua === 'number' && arg.lua !== 0)
    throw new Error(`argument ${index + 1} must be an integer, got the float ${arg.lua}.0`);
  return arg.js;
}

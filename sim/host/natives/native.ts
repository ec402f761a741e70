import type { Client } from '../client/client.ts';
import type { Script } from '../scripting/script.ts';
import type { Side } from '../scripting/side.ts';
import type { Server } from '../server/server.ts';
import type { Ref } from '../wire/values.ts';

/** Each parameter type, and what the native's body receives for it. */
interface Params {
  int: number;
  float: number;
  /** May be left out. */
  'float?': number;
  bool: boolean;
  string: string;
  'string|null': string | null;
  /** A hash, or a name to hash. */
  hash: number;
  /** A server id, as a string or a number. */
  player: number;
  func: Ref;
}

export type Param = keyof Params;

/** A `vector` is returned as `{ x, y, z }`, an `object` as a wire value, a null `string` as undefined. */
export type Result = 'void' | 'bool' | 'int' | 'float' | 'string' | 'vector' | 'object';

export interface Native {
  readonly params: readonly Param[];
  /** A list when the native has out-parameters. */
  readonly result: Result | readonly Result[];
  /** What it throws reaches the script and is recorded as a violation. */
  readonly run: (script: Script, ...args: unknown[]) => unknown;
}

export type NativeTable = Readonly<Record<string, Native>>;

type Declare<S extends Side> = <const P extends readonly Param[]>(
  params: P,
  result: Native['result'],
  run: (script: Script<S>, ...args: { -readonly [I in keyof P]: Params[P[I]] }) => unknown,
) => Native;

function declare(params: readonly Param[], result: Native['result'], run: unknown): Native {
  return { params, result, run: run as Native['run'] };
}

export const sharedNative: Declare<Side> = declare;
export const serverNative: Declare<Server> = declare;
export const clientNative: Declare<Client> = declare;

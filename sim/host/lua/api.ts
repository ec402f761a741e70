import type { LuaWasm } from 'wasmoon';

type Call = (...args: (number | bigint)[]) => number;

type Name =
  | `lua_${'absindex' | 'checkstack' | 'close' | 'createtable' | 'gettop' | 'isinteger' | 'next' | 'pcallk' | 'settop'}`
  | `lua_push${'boolean' | 'cclosure' | 'integer' | 'lstring' | 'nil' | 'number' | 'value'}`
  | `lua_${'rawget' | 'rawgeti' | 'rawset' | 'rawseti' | 'setmetatable' | 'getmetatable' | 'type'}`
  | `lua_to${'boolean' | 'lstring' | 'numberx'}`
  | `luaL_${'loadbufferx' | 'newstate' | 'openlibs' | 'ref'}`
  | 'malloc'
  | 'free';

/** Lua's C API as the WebAssembly module exports it. Wasmoon's wrappers would mangle binary strings. */
export type LuaApi = Record<`_${Name}`, Call> & {
  _lua_tointegerx(state: number, index: number, isNumber: number): bigint;
  readonly HEAPU8: Uint8Array;
  readonly HEAPU32: Uint32Array;
  addFunction(fn: (state: number) => number, signature: string): number;
  removeFunction(pointer: number): void;
};

export const REGISTRY = -1_001_000;

export function apiOf(lua: LuaWasm): LuaApi {
  return lua.module as unknown as LuaApi;
}

/** Lends `use` a copy of some bytes in Lua's memory, ended by a NUL. */
export function withBytes<T>(api: LuaApi, data: string | Uint8Array, use: (pointer: number, length: number) => T): T {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  const pointer = api._malloc(bytes.length + 1);
  api.HEAPU8.set(bytes, pointer);
  api.HEAPU8[pointer + bytes.length] = 0;
  try {
    return use(pointer, bytes.length);
  } finally {
    api._free(pointer);
  }
}

/** Lua seeds its string hashes, and so the order of `pairs`, from the time at which a state is made. */
export function newRepeatableState(api: LuaApi): number {
  const { now } = Date;
  Date.now = (): number => 0;
  try {
    return api._luaL_newstate();
  } finally {
    Date.now = now;
  }
}

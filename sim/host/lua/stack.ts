import { isUtf8 } from 'node:buffer';
import { LuaType } from 'wasmoon';
import { isInt32, LuaScalar, luaFloat, luaInteger, MAX_DEPTH, Ref, Vector, type Wire } from '../wire/values.ts';
import { type LuaApi, REGISTRY, withBytes } from './api.ts';

const AXES = ['x', 'y', 'z', 'w'];
const REFERENCE_FIELD = '__cfx_functionReference';

/** Copies values between the wire and the stack of a Lua thread. */
export class LuaStack {
  private readonly references: Ref[] = [];

  constructor(
    private readonly api: LuaApi,
    /** Makes the wire value for a function that has been put in this slot of the registry. */
    private readonly reference: (slot: number) => Wire,
  ) {}

  readFrom(thread: number, first: number): Wire[] {
    const count = this.api._lua_gettop(thread) - first + 1;
    return Array.from({ length: count }, (_, offset) => this.read(thread, first + offset, 0));
  }

  push(thread: number, value: Wire): void {
    const { api } = this;
    api._lua_checkstack(thread, 4);
    const exact = value instanceof LuaScalar ? value.lua : value;
    if (exact === null) api._lua_pushnil(thread);
    else if (typeof exact === 'boolean') api._lua_pushboolean(thread, Number(exact));
    else if (typeof exact === 'bigint') api._lua_pushinteger(thread, exact);
    else if (typeof value === 'number' && isInt32(value)) api._lua_pushinteger(thread, BigInt(value));
    else if (typeof exact === 'number') api._lua_pushnumber(thread, exact);
    else if (typeof exact === 'string' || exact instanceof Uint8Array)
      withBytes(api, exact, (pointer, length) => api._lua_pushlstring(thread, pointer, length));
    else if (exact instanceof Ref)
      this.pushTable(thread, [[REFERENCE_FIELD, this.references.push(exact) - 1]], 'reference');
    else if (exact instanceof Vector) {
      const fields = [...exact.parts].map((part, axis): [Wire, Wire] => [AXES[axis], luaFloat(part)]);
      this.pushTable(thread, fields, `vector${fields.length}`);
    } else this.pushTable(thread, Array.isArray(exact) ? exact.map((item, index) => [index + 1, item]) : exact);
  }

  /** Pushes what the preludes have registered under a name. */
  pushRegistered(thread: number, name: string): void {
    this.push(thread, name);
    this.api._lua_rawget(thread, REGISTRY);
  }

  private pushTable(thread: number, entries: Iterable<[Wire, Wire]>, metatable?: string): void {
    this.api._lua_createtable(thread, 0, 0);
    for (const [key, value] of entries) {
      this.push(thread, key);
      this.push(thread, value);
      this.api._lua_rawset(thread, -3);
    }
    if (!metatable) return;
    this.pushRegistered(thread, metatable);
    this.api._lua_setmetatable(thread, -2);
  }

  private read(thread: number, index: number, depth: number): Wire {
    const { api } = this;
    api._lua_checkstack(thread, 4);
    switch (api._lua_type(thread, index)) {
      case LuaType.Boolean:
        return api._lua_toboolean(thread, index) !== 0;
      case LuaType.Number:
        return api._lua_isinteger(thread, index)
          ? luaInteger(api._lua_tointegerx(thread, index, 0))
          : luaFloat(api._lua_tonumberx(thread, index, 0));
      case LuaType.String:
        return this.readString(thread, index);
      case LuaType.Function:
        api._lua_pushvalue(thread, index);
        return this.reference(api._luaL_ref(thread, REGISTRY));
      case LuaType.Table:
        return this.readTable(thread, api._lua_absindex(thread, index), depth);
      default:
        return null;
    }
  }

  private readString(thread: number, index: number): Wire {
    const { api } = this;
    const bytes = withBytes(api, new Uint8Array(4), (length): Buffer => {
      const start = api._lua_tolstring(thread, index, length);
      return Buffer.from(api.HEAPU8.subarray(start, start + api.HEAPU32[length / 4]));
    });
    return isUtf8(bytes) ? bytes.toString() : new LuaScalar(bytes.toString(), bytes);
  }

  private readTable(thread: number, index: number, depth: number): Wire {
    const { api } = this;
    if (depth > MAX_DEPTH) throw new Error('msgpack cannot encode a circular table.');
    const fields = new Map<Wire, Wire>();
    api._lua_pushnil(thread);
    while (api._lua_next(thread, index)) {
      fields.set(this.read(thread, -2, depth + 1), this.read(thread, -1, depth + 1));
      api._lua_settop(thread, -2);
    }
    const kind = this.kindOf(thread, index);
    if (kind === 'reference') return this.references[fields.get(REFERENCE_FIELD) as number];
    if (typeof kind === 'string' && /^vector[234]$/.test(kind)) {
      const parts = AXES.slice(0, fields.size).map((axis) => fields.get(axis));
      return new Vector(parts.map((part) => Number(part instanceof LuaScalar ? part.js : part)));
    }
    const items = Array.from({ length: fields.size }, (_, offset) => fields.get(offset + 1));
    return items.includes(undefined) ? fields : (items as Wire[]);
  }

  /** The `__name` in a table's metatable. */
  private kindOf(thread: number, index: number): Wire {
    if (!this.api._lua_getmetatable(thread, index)) return null;
    this.push(thread, '__name');
    const kind = this.api._lua_rawget(thread, -2) === LuaType.String ? this.readString(thread, -1) : null;
    this.api._lua_settop(thread, -3);
    return kind;
  }
}

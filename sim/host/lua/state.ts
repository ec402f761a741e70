import type { LuaWasm } from 'wasmoon';
import { messageOf } from '../journal.ts';
import { keyText } from '../wire/json.ts';
import type { Wire } from '../wire/values.ts';
import { apiOf, type LuaApi, newRepeatableState, withBytes } from './api.ts';
import { LuaStack } from './stack.ts';

interface LuaHost {
  /** Answers `host(operation, ...)` in a prelude. What it throws becomes a Lua error. */
  operate(operation: string, args: Wire[]): Wire[];
  reference(slot: number): Wire;
}

/** Raising a Lua error would jump over JS frames, so the host returns a status and Lua raises. */
const BRIDGE = `
local call, error = ..., error
local function check(ok, ...)
  if ok then return ... end
  error((...), 0)
end
debug.getregistry().host = function(...) return check(call(...)) end`;

const ALL_RESULTS = -1;

/** A Lua interpreter that talks to the host in wire values. */
export class LuaState {
  private readonly api: LuaApi;
  private readonly stack: LuaStack;
  private readonly main: number;
  private readonly entry: number;
  /** The thread that is waiting for the host, on which calls back into Lua must run. */
  private thread: number;

  constructor(lua: LuaWasm, host: LuaHost) {
    const api = apiOf(lua);
    this.api = api;
    this.stack = new LuaStack(api, host.reference);
    this.main = this.thread = newRepeatableState(api);
    this.entry = api.addFunction((thread: number): number => this.serve(host, thread), 'ii');
    api._luaL_openlibs(this.main);
    this.invoke((): void => {
      this.pushChunk('bridge', BRIDGE);
      api._lua_pushcclosure(this.main, this.entry, 0);
    });
  }

  /** Runs a prelude, which gets the `host` function as its argument. */
  install(name: string, code: string): void {
    this.invoke((): void => {
      this.pushChunk(name, code);
      this.stack.pushRegistered(this.thread, 'host');
    });
  }

  /** Calls a function that a prelude has put in the registry. */
  call(name: string, args: Wire[]): Wire[] {
    return this.invoke((): void => {
      this.stack.pushRegistered(this.thread, name);
      for (const arg of args) this.stack.push(this.thread, arg);
    });
  }

  close(): void {
    this.api._lua_close(this.main);
    this.api.removeFunction(this.entry);
  }

  private pushChunk(name: string, code: string): void {
    const { api } = this;
    const status = withBytes(api, `=${name}`, (label) =>
      withBytes(api, code, (pointer, length) => api._luaL_loadbufferx(this.thread, pointer, length, label, 0)),
    );
    if (status !== 0) throw new Error(String(this.stack.readFrom(this.thread, api._lua_gettop(this.thread))));
  }

  private invoke(pushCall: () => void): Wire[] {
    const { api, thread } = this;
    const base = api._lua_gettop(thread);
    try {
      pushCall();
      const status = api._lua_pcallk(thread, api._lua_gettop(thread) - base - 1, ALL_RESULTS, 0, 0, 0);
      const results = this.stack.readFrom(thread, base + 1);
      if (status !== 0) throw new Error(keyText(results[0]));
      return results;
    } finally {
      api._lua_settop(thread, base);
    }
  }

  private serve(host: LuaHost, thread: number): number {
    const outer = this.thread;
    this.thread = thread;
    let results: Wire[];
    try {
      const [operation, ...args] = this.stack.readFrom(thread, 1);
      results = [true, ...host.operate(String(operation), args)];
    } catch (error) {
      results = [false, messageOf(error)];
    }
    this.thread = outer;
    for (const result of results) this.stack.push(thread, result);
    return results.length;
  }
}

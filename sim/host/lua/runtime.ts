import { hashKey } from '../hash.ts';
import { messageOf } from '../journal.ts';
import { findExport } from '../js/exports.ts';
import type { Runtime, Script, Source } from '../scripting/script.ts';
import type { Server } from '../server/server.ts';
import { fromJson, keyText, toJson } from '../wire/json.ts';
import { Ref, type Wire } from '../wire/values.ts';
import { callNative } from './natives.ts';
import events from './prelude/events.lua?raw';
import globals from './prelude/globals.lua?raw';
import references from './prelude/references.lua?raw';
import threads from './prelude/threads.lua?raw';
import vectors from './prelude/vectors.lua?raw';
import { LuaState } from './state.ts';

/** One resource's Lua on one side: plain Lua 5.4, with FiveM's library in the preludes. */
export class LuaRuntime implements Runtime {
  readonly events = new Map<string, { isNetSafe: boolean }>();
  private readonly state: LuaState;
  private lastViolation: string | undefined;

  constructor(private readonly script: Script) {
    this.state = new LuaState(script.side.platform.lua, {
      operate: (operation: string, args: Wire[]): Wire[] => this.operate(operation, args),
      reference: (slot: number): Ref =>
        new Ref(script.side, (args: Wire[]): Wire[] | undefined => {
          const [isOk, ...results] = script.enter(() => this.state.call('invoke', [slot, ...args])) ?? [];
          return isOk ? results : undefined;
        }),
    });
    for (const [name, code] of Object.entries({ vectors, threads, references, events, globals }))
      this.state.install(name, code);
  }

  load(file: string, code: string): void {
    this.state.call('run', [file, code]);
  }

  dispatch(name: string, args: Wire[], source: Source): void {
    this.state.call('dispatch', [name, source, ...args]);
  }

  tick(): void {
    this.state.call('tick', []);
  }

  /** Lua resumes its coroutines directly, so nothing is ever pending. */
  drain(): void {}

  destroy(): void {
    this.state.close();
  }

  private operate(operation: string, [first, ...rest]: Wire[]): Wire[] {
    const { script } = this;
    const { side } = script;
    const name = keyText(first);
    switch (operation) {
      case 'describe':
        return [script.name, side.playerId ?? null, hashKey(script.name), Object.keys(side.natives)];
      case 'now':
        return [side.gameTimer, Math.floor((side.platform.epoch + side.gameTimer) / 1000)];
      case 'native':
        script.usage.counter(name).calls++;
        return this.strictly(name, () => callNative(script, side.natives[name], rest));
      case 'call':
        return (first as Ref).callFrom(side, rest);
      case 'export':
        return [findExport(side, name, keyText(rest[0]))];
      case 'encode':
        return [toJson(first)];
      case 'decode':
        return [fromJson(name)];
      case 'getState':
        return [side.bags.get(name, keyText(rest[0]))];
      case 'entityBag':
        return [side.entityBag(Number(name))];
      case 'players':
        return [[...(side as Server).players.joined.keys()].map(String)];
      case 'identifiers':
        return [(side as Server).players.find(Number(name))?.identifiers ?? []];
      default:
        this.perform(operation, name, rest);
        return [];
    }
  }

  /** The operations that give nothing back. */
  private perform(operation: string, text: string, args: Wire[]): void {
    const { script } = this;
    const { side } = script;
    switch (operation) {
      case 'print':
        script.log('info', text);
        break;
      case 'uncaught':
        if (!this.lastViolation || !text.startsWith(this.lastViolation)) script.uncaught(text);
        break;
      case 'listen':
        this.events.set(text, { isNetSafe: args[0] === true || Boolean(this.events.get(text)?.isNetSafe) });
        break;
      case 'emit':
        if (text.startsWith('__cfx_nui:')) throw script.violation(new Error('Only the page can raise a NUI callback.'));
        side.emit(text, args);
        break;
      case 'send':
        this.strictly(text, () =>
          side.send(script, text, args.slice(1), args[0] === null ? undefined : Number(keyText(args[0]))),
        );
        break;
      case 'setState':
        side.bags.set(text, keyText(args[0]), args[1], Boolean(args[2]));
        break;
      default:
        throw new Error(`The host has no operation ${operation}.`);
    }
  }

  private strictly<T>(subject: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      this.lastViolation = `${subject}: ${messageOf(error)}`;
      throw this.script.violation(new Error(this.lastViolation));
    }
  }
}

import type { Script, Source } from '../scripting/script.ts';
import type { Server } from '../server/server.ts';
import type { Wire } from '../wire/values.ts';
import type { Codec } from './codec.ts';
import { isThenable, type ScriptFunction } from './realm.ts';

/** A JS runtime's event handlers, and the globals that add to them and raise events. */
export class JsEvents {
  readonly byName = new Map<string, { isNetSafe: boolean; handlers: ScriptFunction[] }>();

  constructor(
    private readonly script: Script,
    private readonly codec: Codec,
    private readonly global: Record<string, unknown>,
  ) {}

  on(name: string, handler: ScriptFunction, isNetSafe = false): void {
    if (typeof name !== 'string' || typeof handler !== 'function')
      throw this.misuse('An event listener needs a name and a function.');
    const event = this.byName.get(name);
    this.byName.set(name, {
      isNetSafe: isNetSafe || Boolean(event?.isNetSafe),
      handlers: [...(event?.handlers ?? []), handler],
    });
  }

  dispatch(name: string, args: Wire[], source: Source): void {
    const values = this.codec.decodeAll(args);
    this.global.source = source;
    for (const handler of this.byName.get(name)?.handlers ?? []) {
      try {
        const result = handler(...values);
        if (isThenable(result))
          result.then(
            undefined,
            this.codec.realm.own((error: unknown) => this.script.uncaught(error)),
          );
      } catch (error) {
        this.script.uncaught(error);
      }
    }
    this.global.source = null;
  }

  globals(): Record<string, unknown> {
    const { side } = this.script;
    const on = (name: string, handler: ScriptFunction, isNetSafe?: boolean): void => this.on(name, handler, isNetSafe);
    const onNet = (name: string, handler: ScriptFunction): void => this.on(name, handler, true);
    const emit = (name: string, ...args: unknown[]): void => {
      if (String(name).startsWith('__cfx_nui:')) throw this.misuse('Only the page can raise a NUI callback.');
      side.emit(name, this.codec.encodeAll(args));
    };
    const emitNet = (name: string, ...args: unknown[]): void => this.send(name, args);
    const shared = {
      on,
      onNet,
      emit,
      emitNet,
      addEventListener: on,
      AddEventHandler: on,
      addNetEventListener: onNet,
      TriggerEvent: emit,
      removeEventListener: (name: string, handler: ScriptFunction): void => {
        const event = this.byName.get(name);
        if (event) event.handlers = event.handlers.filter((other) => other !== handler);
      },
    };
    if (side.kind === 'client') {
      const latent = (name: string, rate: number, ...args: unknown[]): void => this.send(name, args, rate);
      return { ...shared, TriggerServerEvent: emitNet, TriggerLatentServerEvent: latent };
    }
    const latent = (name: string, target: unknown, rate: number, ...args: unknown[]): void =>
      this.send(name, [target, ...args], rate);
    return { ...shared, TriggerClientEvent: emitNet, TriggerLatentClientEvent: latent };
  }

  private send(name: string, args: unknown[], bytesPerSecond?: number): void {
    const { script, codec } = this;
    const { side } = script;
    if (typeof name !== 'string') throw this.misuse('A network event needs a name.');
    const charged = side.meter.switchTo(undefined);
    try {
      // A crowd's traffic: nobody reads it, so it is counted and not copied.
      if (side.kind === 'server' && args.length === 2 && args[1] instanceof codec.realm.ArrayBuffer) {
        if ((side as Server).countUnread(script, name, args[0], args[1].byteLength)) return;
      }
      side.send(script, name, codec.encodeAll(args), bytesPerSecond);
    } catch (error) {
      throw this.misuse(`${name}: ${(error as Error).message}`);
    } finally {
      side.meter.switchTo(charged);
    }
  }

  private misuse(message: string): Error {
    return this.script.violation(new this.codec.realm.Error(message));
  }
}

import vm from 'node:vm';
import { hashKey } from '../hash.ts';
import type { Runtime, Script, Source } from '../scripting/script.ts';
import type { Server } from '../server/server.ts';
import type { Wire } from '../wire/values.ts';
import { Codec } from './codec.ts';
import { JsEvents } from './events.ts';
import { createExports } from './exports.ts';
import { helperGlobals } from './helpers.ts';
import { bindNatives } from './natives.ts';
import { nodeGlobals } from './node.ts';
import { PRELUDE } from './prelude.ts';
import { realmOf } from './realm.ts';
import { watchRejections } from './rejections.ts';
import { JsTimers } from './timers.ts';

/** FiveM's client may be built without these, so nothing should lean on them. */
const UNCONFIRMED_ON_CLIENT = ['WebAssembly', 'SharedArrayBuffer', 'Atomics'];

/** Evaluating anything in a context runs its microtasks. */
const NOTHING = new vm.Script('');

/** One resource's JS on one side, in a context with a microtask queue of its own. */
export class JsRuntime implements Runtime {
  readonly events: Runtime['events'];
  readonly destroy: () => void;
  private readonly context: vm.Context;
  private readonly handlers: JsEvents;
  private readonly timers: JsTimers;

  constructor(private readonly script: Script) {
    const { side } = script;
    // A contextified global would send every look-up of `Math` or a native through a C++ interceptor.
    const context = vm.createContext(vm.constants.DONT_CONTEXTIFY, { microtaskMode: 'afterEvaluate' });
    const realm = realmOf(context);
    const codec = new Codec(realm, script);
    this.context = context;
    this.handlers = new JsEvents(script, codec, context);
    this.events = this.handlers.byName;
    this.timers = new JsTimers(script, realm);
    this.destroy = watchRejections(realm, (reason: unknown) => script.uncaught(reason));

    vm.runInContext(PRELUDE, context, { filename: 'prelude.js' })(
      (): number => side.platform.epoch + side.gameTimer,
      hashKey(`${side.playerId ?? 0}:${script.name}`),
    );
    Object.assign(context, bindNatives(script, codec), this.handlers.globals(), {
      global: context,
      source: null,
      exports: createExports(script.name, codec, this.handlers),
    });
    Object.assign(context, helperGlobals(script, codec, context));
    for (const [name, value] of Object.entries(this.timers.globals())) Object.defineProperty(context, name, { value });
    if (side.kind === 'server') Object.assign(context, nodeGlobals(script as Script<Server>, codec, context));
    else for (const name of UNCONFIRMED_ON_CLIENT) delete context[name];
  }

  load(file: string, code: string): void {
    vm.runInContext(code, this.context, { filename: file, displayErrors: false });
  }

  dispatch(name: string, args: Wire[], source: Source): void {
    this.handlers.dispatch(name, args, source);
  }

  tick(): void {
    this.timers.tick();
    if (this.script.side.kind === 'server') this.drain();
  }

  drain(): void {
    if (this.script.isAlive) NOTHING.runInContext(this.context);
  }
}

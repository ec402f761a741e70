import type { Dispose } from './entity.ts';
import type { Scope } from './scope.ts';

type Callback = (...args: unknown[]) => unknown;
type SetTimer<Handle> = (run: Callback, ...rest: never[]) => Handle;

/** Stand-ins for a runtime's timer functions, whose timers are cancelled when the scope closes. */
export class ScopedTimers {
  private readonly running = new Map<unknown, Dispose>();

  constructor(private readonly scope: Scope) {}

  /** It also takes a timer that was started round this, as by `window.setTimeout`. */
  clearing<Handle>(unset: (handle: Handle) => void): (handle: Handle) => void {
    return (handle) => (this.running.get(handle) ?? unset)(handle);
  }

  repeating<Handle>(set: SetTimer<Handle>, unset: (handle: Handle) => void): SetTimer<Handle> {
    return (run, ...rest) => this.keep(set(run, ...rest), unset);
  }

  once<Handle>(set: SetTimer<Handle>, unset: (handle: Handle) => void): SetTimer<Handle> {
    return (run, ...rest) => {
      const fire: Callback = (...args) => {
        this.running.get(handle)?.();
        return run(...args);
      };
      const handle = this.keep(set(fire, ...rest), unset);
      return handle;
    };
  }

  private keep<Handle>(handle: Handle, unset: (handle: Handle) => void): Handle {
    const cancel = this.scope.add(() => {
      this.running.delete(handle);
      unset(handle);
    });
    this.running.set(handle, cancel);
    return handle;
  }
}

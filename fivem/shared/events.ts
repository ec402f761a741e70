import type { Dispose } from '../../ecs/index.ts';

/** For events from this side only. Clients cannot forge them. */
export function listen<Args extends unknown[]>(name: string, listener: (...args: Args) => void): Dispose {
  on(name, listener);
  return () => removeEventListener(name, listener);
}

export function listenToNetwork<Args extends unknown[]>(name: string, listener: (...args: Args) => void): Dispose {
  onNet(name, listener);
  return () => removeEventListener(name, listener);
}

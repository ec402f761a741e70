import type { App } from '../../ecs/app.ts';
import { listen } from './events.ts';

/** Drives the app from FiveM's frames, and stops it with the resource. */
export function run(app: App, now: () => number): void {
  let last = now();
  // Synchronous on purpose: FiveM drops a tick callback for good once its promise rejects.
  setTick(() => {
    const time = now();
    const elapsed = time - last;
    last = time;
    app.advance(elapsed);
  });
  const self = GetCurrentResourceName();
  listen('onResourceStop', (resource: string) => {
    if (resource === self) app.stop();
  });
}

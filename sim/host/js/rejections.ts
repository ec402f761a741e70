import type { Realm } from './realm.ts';

/** Node tells only the process about unhandled rejections, so one listener serves the contexts of every host. */
const reporters = new WeakMap<object, (reason: unknown) => void>();
let watched = 0;

function onRejection(reason: unknown, promise: Promise<unknown>): void {
  const report = reporters.get(Object.getPrototypeOf(promise));
  if (report) report(reason);
  // Any other rejection must stay as fatal as it is without this listener.
  else throw reason;
}

/** Reports a realm's unhandled rejections, which would otherwise end the process. Returns a function that stops. */
export function watchRejections(realm: Realm, report: (reason: unknown) => void): () => void {
  reporters.set(realm.Promise.prototype, report);
  if (watched++ === 0) process.on('unhandledRejection', onRejection);
  // Rejections from the runtime's last call have yet to be announced.
  return (): void =>
    void setImmediate((): void => {
      if (--watched === 0) process.off('unhandledRejection', onRejection);
    });
}

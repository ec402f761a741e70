/**
 * Runs first in every context. It takes the names that FiveM's native wrappers own, so that a bundle which declares
 * one fails here too, and evaluates to a function that makes `Date` virtual and `Math.random` repeatable.
 */
export const PRELUDE = `
const _i = 0, _f = 0, _v = 0, _r = 0, _ri = 0, _rf = 0, _rl = 0, _s = 0, _rv = 0, _ro = 0;
const _in = 0, _ii = 0, _fi = 0, _ch = 0, _ts = 0, _fv = 0, _mfr = 0;

(now, seed) => {
  Date.now = now;
  globalThis.Date = new Proxy(Date, {
    apply: (RealDate) => new RealDate(now()).toString(),
    construct: (RealDate, args, target) => Reflect.construct(RealDate, args.length ? args : [now()], target),
  });
  Math.random = () => {
    seed = (Math.imul(seed, 747796405) + 2891336453) | 0;
    const word = Math.imul((seed >>> ((seed >>> 28) + 4)) ^ seed, 277803737);
    return (((word >>> 22) ^ word) >>> 0) / 2 ** 32;
  };
};
`;

/** A job in steps. Each step yields about how many milliseconds it took, so that a server can spread it over ticks. */
export type Work<Result> = Generator<number, Result, undefined>;

/** Does the whole job now. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

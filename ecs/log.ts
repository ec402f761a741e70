export type LogLevel = 'info' | 'warn' | 'error';

/** Where lines end up. The sink makes the text safe for its console. */
export type LogSink = (level: LogLevel, text: string) => void;

export type Log = Record<LogLevel, (text: string) => void>;

export function createLog(sink: LogSink): Log {
  return {
    info: (text) => sink('info', text),
    warn: (text) => sink('warn', text),
    error: (text) => sink('error', text),
  };
}

/** Errors cross script contexts, where `instanceof Error` fails. */
export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

const QUIET_MS = 60_000;

/** Logs a culprit's failure in full, then at most once a minute with a count, so that no fault floods the console. */
export class FailureLog {
  private readonly culprits = new Map<string, { loggedAt: number; unlogged: number }>();

  constructor(private readonly log: Log) {}

  report(culprit: string, error: unknown, time: number): void {
    const record = this.culprits.get(culprit);
    if (record && time - record.loggedAt < QUIET_MS) {
      record.unlogged++;
      return;
    }
    const repeats = record?.unlogged ? ` (and ${record.unlogged} more times since the last report)` : '';
    this.log.error(`${culprit} failed${repeats}: ${(error as Error | undefined)?.stack ?? messageOf(error)}`);
    this.culprits.set(culprit, { loggedAt: time, unlogged: 0 });
  }
}

export interface Origin {
  readonly side: 'server' | 'client';
  readonly player?: number;
  readonly resource?: string;
}

export interface LogLine extends Origin {
  readonly time: number;
  readonly level: 'info' | 'warn' | 'error';
  readonly text: string;
}

export interface HostError extends Origin {
  readonly time: number;
  /** `script` is an uncaught error; a `violation` is a misuse of the platform, recorded even if the script catches it. */
  readonly kind: 'script' | 'violation' | 'start' | 'crash' | 'kick';
  readonly text: string;
}

const KEPT = 5000;

export class Journal {
  /** The latest lines. */
  readonly logs: LogLine[] = [];
  /** The earliest errors, since later ones tend to follow from them. */
  readonly errors: HostError[] = [];

  constructor(
    private readonly clock: { readonly now: number },
    private readonly onLog?: (line: LogLine) => void,
  ) {}

  log(origin: Origin, level: LogLine['level'], text: string): void {
    const line: LogLine = { time: this.clock.now, ...origin, level, text };
    if (this.logs.push(line) > KEPT) this.logs.splice(0, KEPT / 10);
    this.onLog?.(line);
  }

  fail(origin: Origin, kind: HostError['kind'], text: string): void {
    if (this.errors.length < KEPT) this.errors.push({ time: this.clock.now, ...origin, kind, text });
    this.log(origin, 'error', text);
  }
}

/** Errors come from many realms, so `instanceof` cannot tell them. */
export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | null)?.message ?? error);
}

export function stackOf(error: unknown): string {
  return String((error as Partial<Error> | null)?.stack ?? error);
}

import { formatDiagnostic } from '../loader/index.ts';
import { withoutColours } from '../sim/console-text.ts';
import type { Session } from '../sim/session.ts';

/** The run goes on without the bad entries, as a server would. */
export function reportContentProblems({ diagnostics }: Session): void {
  for (const diagnostic of diagnostics) console.error(`${formatDiagnostic(diagnostic)}\n`);
}

/** A run in which a script or a system failed is not to be trusted, so it exits with 1. */
export function reportFailures(session: Session): void {
  for (const failure of session.failures()) {
    console.error(withoutColours(failure));
    process.exitCode = 1;
  }
}

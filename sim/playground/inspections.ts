import type { Session } from '../session.ts';
import type { Inspection, Target } from './inspection-protocol.ts';
import type { LiveContent } from './live-content.ts';
import { Probe } from './probe.ts';
import type { Tell } from './server.ts';

const PERIOD_MS = 200;

/** Keeps up to date the pages that have the Inspector open. Each has a target of its own. */
export class Inspections {
  private readonly targets = new Map<Tell, Target | undefined>();
  private readonly probe: Probe;
  private last = 0;

  constructor(
    session: Session,
    private readonly live: LiveContent,
  ) {
    this.probe = new Probe(session);
  }

  open(tell: Tell, target: Target | undefined): void {
    this.targets.set(tell, target);
    this.last = 0;
  }

  close(tell: Tell): void {
    this.targets.delete(tell);
  }

  update(): void {
    if (performance.now() - this.last < PERIOD_MS) return;
    this.last = performance.now();
    for (const [tell, target] of this.targets) tell({ kind: 'inspection', inspection: this.inspect(target) });
  }

  private inspect(target: Target | undefined): Inspection | undefined {
    try {
      const inspection = this.probe.inspect(target);
      for (const tree of inspection.entity?.trees ?? []) tree.file = this.live.shorten(tree.file);
      return inspection;
    } catch {
      // A stopped resource has no exports.
      return undefined;
    }
  }
}

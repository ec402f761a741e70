import { PHASES, type Phase, type System } from './system.ts';

export const phaseOf = (system: System): Phase => system.phase ?? 'update';

/** Sorts by phase, then by `before` and `after`. Systems that those leave free keep the order they were given in. */
export function orderSystems(systems: readonly System[]): System[] {
  const ordered = new Set<System>();
  const path: System[] = [];
  const rank = (system: System): number => PHASES.indexOf(phaseOf(system));

  function visit(system: System): void {
    if (ordered.has(system)) return;
    if (path.includes(system)) {
      const cycle = [...path.slice(path.indexOf(system)), system].map(({ name }) => name).join(' after ');
      throw new Error(`Systems wait for each other in a cycle: ${cycle}. Drop one "before" or "after".`);
    }
    path.push(system);
    for (const other of systems) {
      if (!system.after?.includes(other.name) && !other.before?.includes(system.name)) continue;
      if (rank(other) > rank(system)) {
        throw new Error(
          `System "${other.name}" (${phaseOf(other)}) cannot run before "${system.name}" (${phaseOf(system)}), ` +
            'whose phase comes first. Change a phase, or drop the constraint.',
        );
      }
      visit(other);
    }
    path.pop();
    ordered.add(system);
  }

  for (const system of [...systems].sort((a, b) => rank(a) - rank(b))) visit(system);
  return [...ordered];
}

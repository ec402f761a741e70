import type { Unit } from '../compile/unit.ts';
import type { Hint } from './hints.ts';

/** The constructor whose trees run with the variables of whoever names them. */
const CALLABLE = 'BEHAVIOURTREE';

type Scopes = Map<string, 'npc' | 'run'>;

/** Definitions that `do` joins, directly or through others. */
interface Circle {
  members: Unit[];
  setByTrees: Scopes;
  setByAny: Scopes;
}

const isCallable = (unit: Unit): boolean => unit.definition?.kind === CALLABLE;

function writesOf(units: readonly Unit[]): Scopes {
  const scopes: Scopes = new Map();
  for (const unit of units)
    for (const { name, scope } of unit.writes) if (scopes.get(name) !== 'npc') scopes.set(name, scope);
  return scopes;
}

function findCircles(units: readonly Unit[], calls: ReadonlyMap<Unit, (Unit | undefined)[]>): Circle[] {
  const neighbours = new Map(units.map((unit): [Unit, Unit[]] => [unit, []]));
  for (const [caller, callees] of calls) {
    for (const callee of callees) {
      if (!callee) continue;
      neighbours.get(caller)?.push(callee);
      neighbours.get(callee)?.push(caller);
    }
  }
  const unseen = new Set(units);
  return units.flatMap((unit) => {
    if (!unseen.delete(unit)) return [];
    const members = [unit];
    for (const member of members)
      for (const next of neighbours.get(member) ?? []) if (unseen.delete(next)) members.push(next);
    return [{ members, setByTrees: writesOf(members.filter(isCallable)), setByAny: writesOf(members) }];
  });
}

function checkReads(unit: Unit, sources: readonly Scopes[], hint: Hint): void {
  const reported = new Set<string>();
  for (const read of unit.reads) {
    const { name, mode } = read;
    const scopes = name === 'player' ? ['run'] : [];
    for (const source of sources) scopes.push(source.get(name) ?? '');
    const isOfRun = scopes.includes('run');
    if (name === 'name' || scopes.includes('npc') || reported.has(name)) continue;
    if (isOfRun && (mode === 'interaction' || isCallable(unit))) continue;
    reported.add(name);
    const fix = 'Give it a value with "set" or a get… action.';
    const message = isOfRun
      ? `$${name} is set only during an interaction, so it is nil in a behaviour. ${fix}`
      : `Nothing sets $${name}, so it is nil. ${hint(name, namesIn(sources), fix)}`;
    unit.warn('unset-variable', read, message);
  }
}

function* namesIn(sources: readonly Scopes[]): Generator<string> {
  yield* ['name', 'player'];
  for (const source of sources) yield* source.keys();
}

/**
 * Warns of variables that are read and never set. To stay linear it does not follow each path of `do`: an NPC sees what
 * any tree in its circle sets, and a tree sees its whole circle. That may miss a slip, but raises no false alarm.
 */
export function checkVariables(
  units: readonly Unit[],
  find: (kind: string, id: string) => Unit | undefined,
  hint: Hint,
): void {
  const callsOf = (unit: Unit): Unit['references'] => unit.references.filter(({ kind }) => kind === CALLABLE);
  const calls = new Map(
    units.map((unit) => [unit, callsOf(unit).map(({ name }) => (name ? find(CALLABLE, name) : undefined))]),
  );
  const anywhere = writesOf(units);
  const hasComputedCalls = units.some((unit) => callsOf(unit).some(({ name }) => !name));
  for (const { members, setByTrees, setByAny } of findCircles(units, calls)) {
    // The line that would have set a variable may be the one that could not be read.
    if (members.some((unit) => !unit.isSound && isCallable(unit))) continue;
    const hasUnknownCallers = hasComputedCalls || members.every(isCallable);
    const hasUnknownCallees = members.some((unit) => calls.get(unit)?.includes(undefined));
    const areSound = members.every((unit) => unit.isSound);
    for (const unit of members) {
      if (!(isCallable(unit) ? areSound : unit.isSound) || unit.reads.length === 0) continue;
      if (hasUnknownCallees) checkReads(unit, [anywhere], hint);
      else if (isCallable(unit)) checkReads(unit, [hasUnknownCallers ? anywhere : setByAny], hint);
      else checkReads(unit, [writesOf([unit]), setByTrees], hint);
    }
  }
}

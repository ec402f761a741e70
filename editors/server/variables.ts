import type { Place } from '../../loader/diagnostics.ts';
import { textOf } from '../../loader/uri/compile/literals.ts';
import type { Script } from '../../loader/uri/syntax/lines.ts';
import { actionName, parameterOf, type Statement } from './outline.ts';
import type { Project } from './project.ts';

export const BUILT_IN_VARIABLES = new Map([
  ['name', "The NPC's name."],
  ['player', "In an interaction, the player's name."],
]);

const SHARED = 'BEHAVIOURTREE';

interface Assignment {
  name: string;
  place: Place;
}

function assignmentsIn(statement: Statement, { source }: Script, project: Project): Assignment[] {
  const { role, line } = statement;
  if (role !== 'action') return [];
  const implied = project.terms.actions.get(actionName(line))?.sets ?? [];
  const written = line.parameters.filter((token) => parameterOf(statement, token)?.type === 'variable');
  return [
    ...implied.map((name) => ({ name, place: source.placeAt(line.head.offset) })),
    ...written.map((token) => ({ name: textOf(token).replace(/^\$/, ''), place: source.placeAt(token.offset) })),
  ];
}

/**
 * Where the variables that a definition can read are set: in itself first, then in the trees that `do` may run. Any NPC
 * may run such a tree, so a tree sees them all. Without a definition, as in a translation, the whole file counts.
 */
export function assignmentsFor(project: Project, script: Script | undefined, within?: Statement): Assignment[] {
  const own: Assignment[] = [];
  const others: Assignment[] = [];
  for (const each of project.scripts) {
    for (const statement of project.statementsOf(each)) {
      const isOwn = each === script && (!within || statement.heading.number === within.heading.number);
      if (!isOwn && statement.kind?.name !== SHARED && within?.kind?.name !== SHARED) continue;
      (isOwn ? own : others).push(...assignmentsIn(statement, each, project));
    }
  }
  return [...own, ...others];
}

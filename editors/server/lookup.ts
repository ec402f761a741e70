import { basename } from 'node:path';
import type { Place } from '../../loader/diagnostics.ts';
import { toDashed } from '../../loader/schemas/common.ts';
import { textOf } from '../../loader/uri/compile/literals.ts';
import type { Script } from '../../loader/uri/syntax/lines.ts';
import type { Token } from '../../loader/uri/syntax/tokens.ts';
import { type Cursor, matchAt, type Span, TRANSLATED_KEY, VARIABLE } from './cursor.ts';
import {
  describeAction,
  describeAttribute,
  describeComponent,
  describeKey,
  describeKind,
  describeLine,
  escapeMarkdown,
} from './describe.ts';
import { actionName, parameterOf, type Statement } from './outline.ts';
import type { Project } from './project.ts';
import { assignmentsFor, BUILT_IN_VARIABLES } from './variables.ts';

/** What a word is, and where it is defined. */
interface Meaning {
  markdown: string;
  places?: Place[];
}

const describePlace = ({ file, line }: Place): string => `${escapeMarkdown(basename(file))}, line ${line}`;

function describeHead(statement: Statement, { terms }: Project): string | undefined {
  const { line, kind, parameters } = statement;
  if (statement.role === 'heading') return kind && describeKind(kind);
  if (statement.role === 'entry')
    return Object.keys(parameters).length > 0 ? describeLine(line.head.text, parameters) : undefined;
  if (statement.role === 'action') {
    const action = terms.actions.get(actionName(line));
    return action && describeAction(action);
  }
  const attribute = kind?.attributesByName.get(line.head.text);
  if (attribute || line.head.text !== 'component') return attribute && describeAttribute(attribute);
  return describeComponent(terms.components.find(({ name }) => name === line.parameters[0]?.text));
}

function variable(name: string, project: Project, script: Script | undefined, within?: Statement): Meaning {
  const places = assignmentsFor(project, script, within).flatMap((each) => (each.name === name ? each.place : []));
  const origin = places[0] ? `Set in ${describePlace(places[0])}.` : 'Nothing sets it.';
  return { markdown: `\`$${name}\`: ${BUILT_IN_VARIABLES.get(name) ?? origin}`, places };
}

function reference(kind: string, written: string, project: Project): Meaning | undefined {
  const spelling = kind === 'species' ? toDashed(written) : kind === 'biome' ? written.toUpperCase() : written;
  const found = project.namesOf(kind).find(({ id }) => id === spelling);
  if (!found) return undefined;
  const origin = found.place ? `from ${describePlace(found.place)}` : 'built in';
  return { markdown: `${kind} **${escapeMarkdown(found.id)}**, ${origin}`, places: found.place && [found.place] };
}

function meaningOf(token: Token, statement: Statement, script: Script, project: Project): Meaning | undefined {
  const value = token.kind === 'pair' ? token.value : token;
  if (value.kind === 'key') {
    const translations = project.translationsOf(script.file);
    const places = translations.flatMap(({ file, texts }) => {
      const line = texts.get(value.name)?.line;
      return line ? { file, line, column: 1 } : [];
    });
    return { markdown: describeKey(value.name, translations), places };
  }
  const { type, refersTo } = parameterOf(statement, token) ?? {};
  if (refersTo) return reference(refersTo, textOf(value), project);
  if (token.kind === 'word' && (type === 'variable' || type === 'entity'))
    return variable(token.text, project, script, statement);
  const isTitle = statement.line.head.text === 'component' && token === statement.line.parameters[0];
  const markdown = (token === statement.line.head || isTitle) && describeHead(statement, project);
  return markdown ? { markdown } : undefined;
}

function lookUpInTranslation(cursor: Cursor, project: Project): (Meaning & Span) | undefined {
  const key = matchAt(cursor, TRANSLATED_KEY);
  if (key) {
    const places = project.keysUsedBy(cursor.file).flatMap((use) => (use.key === key.name ? use.place : []));
    return { ...key, markdown: describeKey(key.name, project.translationsOf(cursor.file)), places };
  }
  const read = matchAt(cursor, VARIABLE);
  return read && { ...read, ...variable(read.name, project, project.scriptOf(cursor.file)) };
}

/** Serves both hover and go to definition. */
export function lookUp(cursor: Cursor, project: Project): (Meaning & Span) | undefined {
  if (cursor.isTranslation) return lookUpInTranslation(cursor, project);
  const script = project.scriptOf(cursor.file);
  if (!script) return undefined;
  // From the last, since an entry on its attribute's line is among that attribute's tokens too.
  for (const statement of project.statementsOf(script).toReversed()) {
    if (statement.line.number > cursor.line + 1) continue;
    for (const token of [statement.line.head, ...statement.line.parameters]) {
      const { line, column } = script.source.placeAt(token.offset);
      const span = { start: column - 1, end: column - 1 + token.end - token.offset };
      if (line !== cursor.line + 1 || cursor.character < span.start || cursor.character > span.end) continue;
      const read = matchAt(cursor, VARIABLE);
      if (read) return { ...read, ...variable(read.name, project, script, statement) };
      const meaning = meaningOf(token, statement, script, project);
      return meaning && { ...span, ...meaning };
    }
  }
  return undefined;
}

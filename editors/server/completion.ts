import { type CompletionItem, CompletionItemKind as Icon } from 'vscode-languageserver';
import { readLines } from '../../loader/uri/syntax/lines.ts';
import { readTokens, type Token } from '../../loader/uri/syntax/tokens.ts';
import { usageOf } from '../../loader/uri/usage.ts';
import type { Parameter } from '../../loader/uri/vocabulary.ts';
import { finish } from '../../loader/work.ts';
import type { Cursor } from './cursor.ts';
import { describeAction, describeAttribute, describeComponent, describeKey, describeKind } from './describe.ts';
import { outline, parameterOf, type Statement } from './outline.ts';
import type { Project } from './project.ts';
import { assignmentsFor, BUILT_IN_VARIABLES } from './variables.ts';

interface Offer {
  label: string;
  kind: Icon;
  detail?: string;
  markdown?: string;
  /** Default: the label. */
  newText?: string;
}

/** Ends the half-written word, so that the loader's parser sees a token at the cursor even where none is typed yet. */
const FILLER = 'x';
const TYPED_WORD = /[^\s=*"“”„;]*$/;
const TYPED_VARIABLE = /(?<!\\)\$[\p{L}\p{N}_]*$/u;
const WORD_REST = /^[\p{L}\p{N}_]*/u;
const ignore = (): void => {};

function headsFor(statement: Statement, project: Project, file: string): Offer[] {
  const { terms } = project;
  if (statement.role === 'action') {
    return [...new Set(terms.actions.values())]
      .filter(({ only = statement.mode }) => only === statement.mode)
      .map((action) => ({
        label: action.name,
        kind: Icon.Function,
        detail: usageOf(action.name, action.parameters),
        markdown: describeAction(action),
      }));
  }
  if (statement.role === 'entry') {
    const kinds = Object.entries(statement.list.kinds ?? {});
    return kinds.map(([label, parameters]) => ({ label, kind: Icon.Keyword, detail: usageOf(label, parameters) }));
  }
  const { kind, heading, line } = statement;
  const script = project.scriptOf(file);
  const given = (script ? project.statementsOf(script) : [])
    .filter((other) => other.role === 'attribute' && other.heading.number === heading.number)
    .flatMap((other) => (other.line.number === line.number ? [] : kind?.attributesByName.get(other.line.head.text)));
  const attributes = [...new Set(kind?.attributesByName.values())]
    .filter((attribute) => attribute.repeats || !given.includes(attribute))
    .map((attribute) => ({
      label: attribute.name,
      kind: Icon.Property,
      detail: usageOf(attribute.name, attribute.parameters),
      markdown: describeAttribute(attribute),
    }));
  return [
    ...attributes,
    ...(kind?.takesComponents ? [{ label: 'component', kind: Icon.Property, markdown: describeComponent() }] : []),
    ...[...new Set(terms.kinds.values())].map((each) => ({
      label: each.name,
      kind: Icon.Class,
      markdown: describeKind(each),
    })),
  ];
}

const constants = (words: readonly string[]): Offer[] => words.map((label) => ({ label, kind: Icon.EnumMember }));

function variables(project: Project, file: string, sign: string, within?: Statement): Offer[] {
  const assigned = assignmentsFor(project, project.scriptOf(file), within).map(({ name }) => name);
  return [...(sign ? BUILT_IN_VARIABLES.keys() : []), ...assigned].map((name) => ({
    label: sign + name,
    kind: Icon.Variable,
    markdown: BUILT_IN_VARIABLES.get(name),
  }));
}

/** Those that the translations hold, and those that the script uses. */
function keys(project: Project, file: string, spell: (key: string) => string): Offer[] {
  const translations = project.translationsOf(file);
  const own = translations.find((translation) => translation.file === file);
  const known = translations.flatMap(({ texts }) => [...texts.keys()]);
  return [...(own ? project.keysUsedBy(file).map(({ key }) => key) : []), ...known]
    .filter((key) => !own?.texts.has(key))
    .map((key) => ({ label: spell(key), kind: Icon.Text, markdown: describeKey(key, translations) }));
}

function valuesFor(parameter: Parameter, statement: Statement, project: Project, file: string): Offer[] {
  const { type, choices, refersTo } = parameter;
  if (choices) return constants(choices);
  if (refersTo) {
    return project.namesOf(refersTo).map(({ id }) => ({
      label: id,
      kind: Icon.Reference,
      detail: refersTo,
      newText: /[\s;]/.test(id) ? JSON.stringify(id) : id,
    }));
  }
  if (type === 'boolean') return constants(['true', 'false']);
  if (type === 'variable' || type === 'entity') return variables(project, file, '', statement);
  const texts = ['text', 'localText', 'value'].includes(type) ? keys(project, file, (key) => `.${key}`) : [];
  return type === 'value' ? [...variables(project, file, '$', statement), ...texts] : texts;
}

function componentParts({ line }: Statement, token: Token, { terms }: Project): Offer[] {
  const [title] = line.parameters;
  if (token === title)
    return terms.components.map((each) => ({ label: each.name, kind: Icon.Struct, markdown: describeComponent(each) }));
  const fields = Object.entries(terms.components.find(({ name }) => name === title.text)?.fields ?? {});
  if (token.kind !== 'pair')
    return fields.map(([name, { expected }]) => ({ label: `${name}=`, kind: Icon.Field, detail: expected }));
  const field = fields.find(([name]) => name === token.name)?.[1];
  return constants(field?.choices ?? (field?.type === 'bool' ? ['true', 'false'] : []));
}

function offersInScript(cursor: Cursor, before: string, project: Project): Offer[] {
  const { file } = cursor;
  const above = project.scriptOf(file)?.source.text.split('\n', cursor.line) ?? [];
  const text = [...above, before + FILLER].join('\n');
  const statement = outline(finish(readLines(text, ignore)), project.terms).at(-1);
  const token = statement && (statement.line.parameters.at(-1) ?? statement.line.head);
  // Otherwise the cursor is in a comment.
  if (!statement || token?.end !== text.length) return [];
  if (TYPED_VARIABLE.test(before)) return statement.role === 'action' ? variables(project, file, '$', statement) : [];
  if (token.kind === 'broken') return [];
  if (token === statement.line.head) return headsFor(statement, project, file);
  if (statement.role === 'attribute' && statement.line.head.text === 'component')
    return componentParts(statement, token, project);
  // Which parameter this is depends on how many of the optional ones the line will have.
  const candidates = Object.keys(statement.parameters).map((_, toCome) => parameterOf(statement, token, toCome));
  const filters = statement.role === 'entry' && token.kind !== 'pair' ? Object.keys(statement.list.filters ?? {}) : [];
  return [
    ...[...new Set(candidates)].flatMap((each) => (each ? valuesFor(each, statement, project, file) : [])),
    ...filters.map((name) => ({ label: `${name}=`, kind: Icon.Field })),
  ];
}

function offersInTranslation({ file, text }: Cursor, before: string, project: Project): Offer[] {
  if (readTokens(before + FILLER, 0, 0, ignore).tokens.at(-1)?.end !== before.length + FILLER.length) return [];
  if (TYPED_VARIABLE.test(before)) return variables(project, file, '$');
  if (/\S\s|:/.test(before)) return [];
  return keys(project, file, String).map((offer) =>
    text.includes(':') ? offer : { ...offer, newText: `${offer.label}: ` },
  );
}

export function complete(cursor: Cursor, project: Project): CompletionItem[] {
  const { line, character, text } = cursor;
  const before = text.slice(0, character);
  const offers = (cursor.isTranslation ? offersInTranslation : offersInScript)(cursor, before, project);
  const typed = TYPED_VARIABLE.exec(before) ?? TYPED_WORD.exec(before);
  const range = {
    start: { line, character: typed?.index ?? character },
    end: { line, character: character + (WORD_REST.exec(text.slice(character))?.[0].length ?? 0) },
  };
  return [...new Map(offers.map((offer) => [offer.label, offer])).values()].map(
    ({ markdown, label, newText = label, ...offer }) => ({
      ...offer,
      label,
      documentation: markdown ? { kind: 'markdown', value: markdown } : undefined,
      textEdit: { range, newText },
    }),
  );
}

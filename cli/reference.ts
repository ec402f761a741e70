import { Command } from 'commander';
import { usageOf } from '../loader/uri/usage.ts';
import type {
  ActionSignature,
  AttributeSignature,
  ConstructorSignature,
  Parameter,
  Parameters,
  Vocabulary,
} from '../loader/uri/vocabulary.ts';
import { termsOf } from '../systems/server/content/terms.ts';
import { SERVER_MODULES } from '../systems/server/modules.ts';

const INTRODUCTION = `# .uri reference

Every constructor and action. [The .uri language](uri.md) explains how they fit together. This page is the output of
\`npx tallgrass reference\`.

\`[x]\` may be left out or given as \`_\`, \`[x=1]\` is then 1, and \`x…\` takes the rest of the line.`;

const NOUNS: Record<Parameter['type'], string> = {
  text: 'text',
  localText: 'text',
  word: 'name',
  number: 'number',
  integer: 'whole number',
  boolean: 'true or false',
  value: 'any value',
  variable: 'variable to set',
  entity: 'variable that holds an entity',
  assignments: 'variables and values',
};

const code = (text: string): string => `\`${text}\``;

function table(heads: string[], rows: string[][]): string {
  const lines = [heads, heads.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`).join('\n');
}

function describeType({ type, min, max, choices, refersTo }: Parameter): string {
  if (choices) return `one of ${choices.join(', ')}`;
  if (refersTo) return `${refersTo} name`;
  return `${NOUNS[type]}${min === undefined ? '' : ` from ${min}`}${max === undefined ? '' : ` up to ${max}`}`;
}

/** Parameters of one type are listed together. */
function describeParameters(parameters: Parameters = {}): string {
  const groups = new Map<string, string[]>();
  for (const [name, parameter] of Object.entries(parameters)) {
    const type = describeType(parameter);
    groups.set(type, [...(groups.get(type) ?? []), name]);
  }
  return [...groups].map(([type, names]) => `${names.join(', ')}: ${type}`).join('; ');
}

function helpOf({ help, aliases }: Pick<AttributeSignature, 'help' | 'aliases'>): string {
  return aliases?.length ? `${help} Also written ${aliases.map(code).join(', ')}.` : help;
}

function describeConstructor(kind: ConstructorSignature): string {
  const rows = Object.entries(kind.attributes).map(([name, attribute]) => [
    code(usageOf(name, attribute.parameters)),
    attribute.required ? 'yes' : '',
    `${helpOf(attribute)}${attribute.repeats ? ' It may be repeated.' : ''}`,
    describeValue(attribute),
  ]);
  if (kind.takesComponents)
    rows.push([code('component Name [field=value…]'), '', 'Attaches a component. It may be repeated.', '']);
  const needs = kind.needsOneOf ? ` It needs ${kind.needsOneOf.map(code).join(' or ')}.` : '';
  return [`### ${kind.name}`, helpOf(kind) + needs, table(['Attribute', 'Required', 'Meaning', 'Takes'], rows)].join(
    '\n\n',
  );
}

function describeResults({ results = [], countResults }: ActionSignature): string {
  return (countResults ? results : results.map((result, index) => `**${index + 1}** ${result}`)).join('; ');
}

function describeActions(actions: readonly ActionSignature[]): string {
  const rows = [...actions]
    .sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1))
    .map((action) => [
      code(usageOf(action.name, action.parameters)),
      helpOf(action),
      describeParameters(action.parameters),
      describeResults(action),
    ]);
  return table(['Action', 'What it does', 'Takes', 'Results'], rows);
}

function toMarkdown({ actions, constructors }: Vocabulary): string {
  const sections = [
    ['Actions for any tree', undefined],
    ['Actions for interactions', 'interaction'],
    ['Actions for behaviours', 'behaviour'],
  ].flatMap(([title, mode]) => [`## ${title}`, describeActions(actions.filter(({ only }) => only === mode))]);
  return [INTRODUCTION, '## Constructors', ...constructors.map(describeConstructor), ...sections].join('\n\n');
}

export function referenceCommand(): Command {
  return new Command('reference').description('print every .uri constructor and action, as Markdown').action(() => {
    process.stdout.write(`${toMarkdown(termsOf(SERVER_MODULES).vocabulary)}\n`);
  });
}

function describeValue({ tree, lines, parameters }: AttributeSignature): string {
  if (tree) return 'actions, on the lines below';
  if (!lines) return describeParameters(parameters);
  const forms = Object.entries({ ...lines.kinds, ...(lines.any && { EVENT: lines.any }) });
  return `lines below: ${forms.map(([word, each]) => code(`${usageOf(word, each)}${lines.filters ? ' [name=value…]' : ''}`)).join(', ')}`;
}

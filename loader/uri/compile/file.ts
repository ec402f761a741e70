import { nearest, show } from '../../wording.ts';
import type { Work } from '../../work.ts';
import type { Line } from '../syntax/lines.ts';
import { compareIndents, nest } from '../syntax/nest.ts';
import { compileDefinition } from './definition.ts';
import { explainHead } from './habits.ts';
import { advise, type Terms } from './terms.ts';
import { type FileSetting, Unit } from './unit.ts';

interface Block {
  heading: Line;
  lines: Line[];
}

/** A misspelt or unknown constructor opens a definition too, so that it does not spoil the one before it. */
function opensDefinition(
  { head, parameters, indent }: Line,
  block: Block,
  { kinds, attributeNames, actions }: Terms,
): boolean {
  const { text } = head;
  if (kinds.has(text))
    return parameters.length === 0 || !kinds.get(block.heading.head.text)?.attributesByName.has(text.toLowerCase());
  if (parameters.length > 0 || compareIndents(indent, (block.lines[0] ?? block.heading).indent) > 0) return false;
  if (kinds.has(text.toUpperCase())) return true;
  if (attributeNames.has(text.toLowerCase()) || actions.has(text)) return false;
  if (
    nearest(
      text,
      [...attributeNames].filter((name) => !kinds.has(name.toUpperCase())),
    )
  )
    return /^[A-Z]+$/.test(text);
  return /^\p{Lu}[\p{Lu}\d_]+$/u.test(text) || nearest(text, [...kinds.keys()]) !== undefined;
}

function compileBlock({ heading, lines }: Block, setting: FileSetting): Unit {
  const unit = new Unit(setting);
  const { head, parameters } = heading;
  const { kinds, attributeNames } = setting.terms;
  let kind = kinds.get(head.text);
  if (!kind && head.kind !== 'broken') {
    const names = [...kinds.keys()];
    const choices = `A definition starts with one of ${names.join(', ')}, on a line of its own.`;
    const isAttribute = parameters.length > 0 && attributeNames.has(head.text);
    const fix = isAttribute ? choices : (explainHead(heading) ?? advise(head.text, names, choices));
    unit.error('unknown-constructor', head, `${show(head.text)} is not a constructor. ${fix}`);
    kind = kinds.get(head.text.toUpperCase());
  } else if (kind && parameters.length > 0) {
    const fix = `Put its attributes on the lines below, starting with "${kind.id}".`;
    unit.error('extra-parameter', parameters[0], `${head.text} stands alone on its line. ${fix}`);
  }
  if (!kind) return unit;
  unit.isSound &&= lines.every((line) => [line.head, ...line.parameters].every((token) => token.kind !== 'broken'));
  const nodes = nest(heading, lines, (code, offset, message) => unit.error(code, { offset }, message));
  compileDefinition(heading, nodes, kind, unit);
  return unit;
}

/** Checks each definition of a file on its own. */
export function* compileFile(lines: readonly Line[], setting: FileSetting): Work<Unit[]> {
  const blocks: Block[] = [];
  for (const line of lines) {
    const block = blocks.at(-1);
    if (!block || opensDefinition(line, block, setting.terms)) blocks.push({ heading: line, lines: [] });
    else block.lines.push(line);
  }
  const units: Unit[] = [];
  for (const block of blocks) {
    units.push(compileBlock(block, setting));
    yield 0.015 * block.lines.length;
  }
  return units;
}

import type { ComponentValues } from '../../definitions.ts';
import { nearest, show } from '../../wording.ts';
import type { Line } from '../syntax/lines.ts';
import type { Node } from '../syntax/nest.ts';
import { usageOf } from '../usage.ts';
import { readArguments } from './arguments.ts';
import { compileComponent } from './components.ts';
import { checkGoal } from './goals.ts';
import { explainHead } from './habits.ts';
import { compileList } from './listed.ts';
import { type Argument, localText, toLiteral } from './literals.ts';
import { type Attribute, advise, type Kind } from './terms.ts';
import { compileTree } from './tree.ts';
import type { Unit } from './unit.ts';

function toConstant(argument: Argument, unit: Unit): unknown {
  const { name, token, parameter } = argument;
  if (token.kind === 'variable' || token.kind === 'expression') {
    return unit.error(
      'invalid-value',
      token,
      `${name}: variables and expressions work only in a tree. Write the value itself.`,
    );
  }
  return parameter.type === 'localText' && token.kind === 'key' ? localText(token, unit) : toLiteral(argument, unit);
}

function refuseChildren({ head, children, chains }: Node, unit: Unit): void {
  if (children.length === 0) return;
  const fix = chains ? 'Remove the ";" that ends its line.' : 'Line this one up with it.';
  unit.error('indentation', children[0].head, `${show(head.text)} takes no lines below it. ${fix}`);
}

function compileAttribute(node: Node, { tree, lines, parameters = {} }: Attribute, kind: Kind, unit: Unit): unknown {
  if (lines) {
    const check = kind.name === 'QUEST' && lines.filters ? checkGoal : undefined;
    return compileList(node, { ...lines, check }, unit, (argument) => toConstant(argument, unit));
  }
  if (tree) {
    const [extra] = node.parameters;
    if (extra)
      unit.error(
        'extra-parameter',
        extra,
        `"${node.head.text}" stands alone. Put its actions on the lines below, indented.`,
      );
    return compileTree(node.children, tree, unit);
  }
  const values = readArguments(node, parameters, unit, (argument) => toConstant(argument, unit));
  const names = Object.keys(parameters);
  return names.length === 1 ? values?.[names[0]] : values;
}

/** Gives the attribute that was probably meant. */
function refuseUnknown(node: Node, kind: Kind, unit: Unit): string | undefined {
  const { head } = node;
  const { actions, attributeNames } = unit.setting.terms;
  const names = [...kind.attributesByName.keys(), ...(kind.takesComponents ? ['component'] : [])];
  if (actions.has(head.text.replace(/^\*/, '')) && !attributeNames.has(head.text)) {
    return unit.error(
      'unknown-attribute',
      head,
      `${show(head.text)} is an action. Indent it under "interaction" or "behaviour".`,
    );
  }
  const fix = explainHead(node) ?? advise(head.text, names, `Choose from ${names.join(', ')}.`);
  unit.error('unknown-attribute', head, `${kind.name} has no attribute ${show(head.text)}. ${fix}`);
  return nearest(head.text, names);
}

function checkRequired({ head }: Line, kind: Kind, isGiven: (name: string) => boolean, unit: Unit): void {
  for (const [name, { required, parameters }] of Object.entries(kind.attributes)) {
    if (!required || isGiven(name)) continue;
    unit.error(
      'missing-attribute',
      head,
      `This ${kind.name} has no "${name}". Add the line: ${usageOf(name, parameters)}`,
    );
  }
  if (kind.needsOneOf && !kind.needsOneOf.some(isGiven)) {
    unit.error(
      'missing-attribute',
      head,
      `This ${kind.name} needs ${kind.needsOneOf.map(show).join(' or ')}. Add one.`,
    );
  }
}

export function compileDefinition(heading: Line, nodes: readonly Node[], kind: Kind, unit: Unit): void {
  const written = new Map<string, { node: Node; values: unknown[] }>();
  const misspelt = new Set<string | undefined>();
  const components: ComponentValues = {};
  const pending = [...nodes].reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { head } = node;
    const attribute = kind.attributesByName.get(head.text);
    if (attribute) {
      const entry = written.get(attribute.name) ?? { node, values: [] };
      if (entry.node !== node && !attribute.repeats) {
        const fix = `Remove one, or start a new definition with ${kind.name}.`;
        unit.error('duplicate-attribute', head, `"${head.text}" is repeated from line ${entry.node.number}. ${fix}`);
      }
      entry.values.push(compileAttribute(node, attribute, kind, unit));
      written.set(attribute.name, entry);
      if (attribute.tree || attribute.lines) continue;
    } else if (head.text === 'component' && kind.takesComponents) compileComponent(node, components, unit);
    else {
      if (head.kind !== 'broken') misspelt.add(refuseUnknown(node, kind, unit));
      continue;
    }
    refuseChildren(node, unit);
    // Attributes that slipped under this one are still checked, and are not missed.
    for (const child of [...node.children].reverse())
      if (kind.attributesByName.has(child.head.text)) pending.push(child);
  }
  checkRequired(heading, kind, (name) => written.has(name) || misspelt.has(name), unit);

  const attributes: Record<string, unknown> = {};
  for (const [name, { repeats }] of Object.entries(kind.attributes)) {
    const values = written.get(name)?.values ?? [];
    if (repeats || values[0] !== undefined) attributes[name] = repeats ? values : values[0];
  }
  if (kind.takesComponents) attributes.components = components;
  const id = attributes[kind.id];
  if (id === undefined) return;
  unit.idOffset = (written.get(kind.id)?.node.parameters[0] ?? heading.head).offset;
  unit.definition = { kind: kind.name, id: String(id), attributes, file: unit.setting.file, line: heading.number };
}

import type { Field } from '../../../ecs/fields.ts';
import type { ComponentValues } from '../../definitions.ts';
import type { Place } from '../../diagnostics.ts';
import type { Path } from '../../json/node.ts';
import { linkComponents } from '../../link/components.ts';
import { unquote } from '../../schemas/coerce.ts';
import { show } from '../../wording.ts';
import type { Line } from '../syntax/lines.ts';
import type { Token } from '../syntax/tokens.ts';
import { localText, plainValue, textOf } from './literals.ts';
import type { Unit } from './unit.ts';

const USAGE = 'Write: component Name field=value …, with no spaces around the "=".';

/** A token has no type of its own, so the field chooses among its readings. Commas part the items of a list. */
function valueFor(token: Token, field: Field | undefined, unit: Unit): unknown {
  if (token.kind === 'key') return localText(token, unit);
  const text = textOf(token);
  const value = plainValue(token) ?? text;
  const items = text.split(',').map((item) => item.trim());
  return [value, text, items, items.map(unquote)].find((reading) => field?.accepts(reading)) ?? value;
}

/** Adds a `component Name field=value …` line to `components`. */
export function compileComponent({ head, parameters }: Line, components: ComponentValues, unit: Unit): void {
  if (parameters.some(({ kind }) => kind === 'broken')) return;
  const [title, ...tokens] = parameters;
  if (title?.kind !== 'word' || title.text in Object.prototype) {
    unit.error('missing-parameter', title ?? head, `"component" is missing the component's name. ${USAGE}`);
    return;
  }
  const { terms, report } = unit.setting;
  const name = title.text;
  const fields = terms.components.find((component) => component.name === name)?.fields;
  const pairs = new Map<unknown, Token & { kind: 'pair' }>();
  for (const token of tokens) {
    if (token.kind !== 'pair' || token.value.text === '') {
      unit.error('invalid-value', token, `Expected field=value, found ${show(token.text)}. ${USAGE}`);
      break;
    }
    if (token.value.kind === 'variable' || token.value.kind === 'expression') {
      unit.error(
        'invalid-value',
        token.value,
        'Variables and expressions work only in a tree. Write the value itself.',
      );
    } else if (pairs.has(token.name) || Object.hasOwn(components[name] ?? {}, token.name)) {
      unit.error('duplicate-attribute', token, `${name}.${token.name} is given twice. Remove one.`);
    } else if (token.value.kind !== 'any') pairs.set(token.name, token);
  }
  const values = [...pairs.values()].map((pair) => {
    const field = fields && Object.hasOwn(fields, pair.name) ? fields[pair.name] : undefined;
    return [pair.name, valueFor(pair.value, field, unit)];
  });
  const at = (...[, key]: Path): Place => unit.placeAt((pairs.get(key)?.value ?? title).offset);
  const keyAt = (...[, key]: Path): Place => unit.placeAt((pairs.get(key) ?? title).offset);
  const written = { value: { [name]: Object.fromEntries(values) }, at, keyAt };
  const { fitting, sound } = linkComponents(written, [], terms.components, report);
  components[name] = { ...components[name], ...fitting[name] };
  unit.isSound &&= sound;
}

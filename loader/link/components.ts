import type { Component } from '../../ecs/component.ts';
import type { Field } from '../../ecs/fields.ts';
import type { ComponentValues } from '../definitions.ts';
import type { Report } from '../diagnostics.ts';
import { type Located, type Path, valueAt } from '../json/node.ts';
import { unquote } from '../schemas/coerce.ts';
import { show, suggest } from '../wording.ts';

/** The value as written, or else what it plainly means; `undefined` when the field takes neither. */
function fit(field: Field, value: unknown): unknown {
  const word = typeof value === 'string' ? value.trim().toLowerCase() : undefined;
  const choice = field.choices?.find((each) => each.toLowerCase() === word);
  return [value, unquote(value), choice, [value]].find((form) => form !== undefined && field.accepts(form));
}

/** Checks the components at `path`. `fitting` holds all but the fields that were refused. */
export function linkComponents(
  owner: Located<unknown>,
  path: Path,
  declared: readonly Component[],
  report: Report,
): { fitting: ComponentValues; sound: boolean } {
  const fitting: ComponentValues = {};
  let sound = true;
  for (const [name, values] of Object.entries(valueAt(owner.value, path) as ComponentValues)) {
    const fields = declared.find((component) => component.name === name)?.fields;
    fitting[name] = fields ? {} : values;
    if (!fields) {
      const hint = suggest(
        name,
        declared.map((component) => component.name),
      );
      const message = `No component is named ${show(name)}. It is kept, in case an addon brings it.${hint}`;
      report.warning('unknown-component', owner.keyAt(...path, name), message);
      continue;
    }
    for (const [key, written] of Object.entries(values)) {
      const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
      const value = field && fit(field, written);
      if (value !== undefined) {
        fitting[name][key] = value;
        continue;
      }
      sound = false;
      if (field) {
        const message = `${name}.${key}: expected ${field.expected}, found ${show(written)}.`;
        report.error('invalid-value', owner.at(...path, name, key), message);
      } else {
        const message = `${name} has no field ${show(key)}.${suggest(key, Object.keys(fields))}`;
        report.error('unknown-component-field', owner.keyAt(...path, name, key), message);
      }
    }
  }
  return { fitting, sound };
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import type { GenericSchema } from 'valibot';
import { POLYZONE_KEYS } from '../loader/kinds.ts';
import { serverConfigSchema, sharedConfigSchema } from '../loader/schemas/configs.ts';
import { biomeSchema, spawnSchema, speciesSchema, zoneSchema } from '../loader/schemas/entries.ts';
import { itemSchema, shopSchema } from '../loader/schemas/goods.ts';

/** With the keywords that VS Code adds. */
type Schema = JsonSchema & { patternErrorMessage?: string; allowComments?: boolean; allowTrailingCommas?: boolean };

const LISTS = {
  'pokemon-spawn': spawnSchema,
  pokemon: speciesSchema,
  biome: biomeSchema,
  zones: zoneSchema,
  items: itemSchema,
  shops: shopSchema,
};
const SETTINGS = { config: sharedConfigSchema, onlyserverconfig: serverConfigSchema };

/** `NAME.json` is described by `schemas/NAME.schema.json`. */
export const SCHEMA_NAMES = [...Object.keys(LISTS), ...Object.keys(SETTINGS)];

const anyCase = (word: unknown): string =>
  String(word).replace(/[a-z]/gi, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`);

const quoted = (pattern: string, expected: string): Schema => ({
  type: 'string',
  pattern: `^\\s*(?:${pattern})\\s*$`,
  patternErrorMessage: `Expected ${expected}.`,
});

/** The other ways to write a value that `loader/schemas/coerce.ts` reads, so that an editor does not underline them. */
function otherForm({ type, items, minItems = 0, enum: choices, properties = {} }: Schema): Schema | undefined {
  if (choices) return quoted(choices.map(anyCase).join('|'), `one of ${choices.join(', ')}`);
  if (type === 'integer') return quoted('[+-]?\\d+', 'a whole number');
  if (type === 'number') return quoted('[+-]?(?:\\d+\\.?\\d*|\\.\\d+)', 'a number, with a point for decimals');
  if (type === 'boolean') return quoted([true, false].map(anyCase).join('|'), 'true or false');
  if (type === 'array' && minItems <= 1) return items as Schema;
  if (Object.keys(properties).join() === 'x,y')
    return { type: 'array', items: [properties.x, properties.y], minItems: 2, maxItems: 2 };
  return undefined;
}

/** Takes what the loader takes in silence, and refuses the keys that it warns of, unless `isOpen`. */
function likeTheLoader({ description, default: fallback, ...schema }: Schema, isOpen = false): Schema {
  const { properties, items, additionalProperties } = schema;
  if (items) schema.items = likeTheLoader(items as Schema, isOpen);
  if (typeof additionalProperties === 'object') schema.additionalProperties = likeTheLoader(additionalProperties);
  if (properties) {
    const parts = Object.entries(properties).map(([key, part]) => [key, likeTheLoader(part as Schema, isOpen)]);
    schema.properties = Object.fromEntries(parts);
    schema.additionalProperties ??= isOpen;
  }
  const other = otherForm(schema);
  return { description, default: fallback, ...(other ? { anyOf: [schema, other] } : schema) };
}

function convert(source: GenericSchema): Schema {
  const { $schema, ...schema } = toJsonSchema(source, {
    // What JSON Schema cannot say is left to `tallgrass check`.
    ignoreActions: ['transform', 'check', 'to_upper_case'],
    overrideSchema({ valibotSchema: { type }, jsonSchema }): Schema | undefined {
      if (type === 'loose_object') return { ...jsonSchema, additionalProperties: true };
      return undefined;
    },
  });
  return schema;
}

/** PolyZone's own options, and the height that a copied position carries, are passed over. */
function withForeignKeys(schema: Schema): Schema {
  const { points, options } = schema.properties as Record<string, Schema>;
  const patternProperties = { [`^(?:${[...POLYZONE_KEYS].join('|')})$`]: {} };
  for (const part of [schema, options, points.items]) Object.assign(part as Schema, { patternProperties });
  return schema;
}

function listSchema(source: GenericSchema): Schema {
  const entry = source === zoneSchema ? withForeignKeys(convert(source)) : convert(source);
  // A PokeAPI dump has many more fields.
  return likeTheLoader({ type: 'array', items: entry }, source === speciesSchema);
}

function settingsSchema(source: GenericSchema): Schema {
  const schema = convert(source);
  const $schema: Schema = { type: 'string', description: 'Tells an editor what this file may hold.' };
  return likeTheLoader({ ...schema, properties: { $schema, ...schema.properties } });
}

export function writeSchemas(): void {
  const schemas = [
    ...Object.entries(LISTS).map(([name, source]) => [name, listSchema(source)] as const),
    ...Object.entries(SETTINGS).map(([name, source]) => [name, settingsSchema(source)] as const),
  ];
  mkdirSync('schemas', { recursive: true });
  for (const [name, schema] of schemas) {
    const head: Schema = {
      $schema: 'http://json-schema.org/draft-07/schema#',
      title: `Tallgrass ${name}.json`,
      allowComments: true,
      allowTrailingCommas: true,
    };
    writeFileSync(`schemas/${name}.schema.json`, `${JSON.stringify({ ...head, ...schema }, null, 2)}\n`);
  }
}

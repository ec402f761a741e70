import * as v from 'valibot';
import { messageOf } from '../../../ecs/log.ts';
import { findUnsavable, parseJson } from './json.ts';
import type { RecordKind } from './records.ts';

const MAX_LENGTH = 1_000_000;
const ENVELOPE = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)), data: v.optional(v.unknown()) });

/** Whose a record is. A `session` is a player with no identifier, whose records are never saved. */
export type Owner = `${'name' | 'player' | 'character' | 'session'}:${string}`;

export const versionOf = ({ migrations = [] }: RecordKind<unknown>): number => migrations.length + 1;

/** JSON keeps the parts apart, and escapes the NULs and lone surrogates that the KVP would lose. */
export const keyOf = (kind: RecordKind<unknown>, owner: Owner): string =>
  `record:${JSON.stringify([kind.name, owner])}`;

export function encode(kind: RecordKind<unknown>, data: unknown): string {
  const refuse = (problem: string): never => {
    throw new Error(`Cannot save the record "${kind.name}": ${problem}.`);
  };
  const unsavable = findUnsavable(data);
  if (unsavable) refuse(`${unsavable}. Use only texts, finite numbers, booleans, null, lists and plain objects`);
  if (kind.isValid?.(data) === false) refuse('its own isValid rejects the data');
  const text = JSON.stringify({ version: versionOf(kind), data });
  if (text.length > MAX_LENGTH) refuse(`it has ${text.length} characters, and the limit is ${MAX_LENGTH}. Split it`);
  return text;
}

type Decoded = { data: unknown } | { newerVersion: number } | { damage: string };

export function decode(kind: RecordKind<unknown>, text: string): Decoded {
  const envelope = v.safeParse(ENVELOPE, parseJson(text));
  if (!envelope.success) return { damage: 'it is not JSON with a version' };
  const { version, data: saved } = envelope.output;
  if (version > versionOf(kind)) return { newerVersion: version };
  if (saved === undefined) return { damage: 'it has no data' };
  try {
    const steps = kind.migrations?.slice(version - 1) ?? [];
    const data = steps.reduce<unknown>((older, migrate) => migrate(older as never), saved);
    return kind.isValid?.(data) === false ? { damage: 'its data has the wrong shape' } : { data };
  } catch (error) {
    return { damage: `reading version ${version} failed: ${messageOf(error)}` };
  }
}

import type { Value } from '../program.ts';

const NUMERAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?\s*$/;

/** As Lua prints a float. */
const SIGNIFICANT_DIGITS = 14;

export function isTruthy(value: Value): boolean {
  return value !== undefined && value !== false;
}

/** A number, or a text that spells one. */
export function toNumber(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && NUMERAL.test(value) ? Number(value) : undefined;
}

/** How a value reads in a text. A whole number has no fraction. */
export function toText(value: Value): string {
  if (typeof value === 'object') return value.name;
  if (typeof value !== 'number') return String(value ?? 'nil');
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}

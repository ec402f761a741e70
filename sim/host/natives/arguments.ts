import { inspect } from 'node:util';
import type { Platform } from '../platform.ts';
import { Ref } from '../wire/values.ts';
import type { Param } from './native.ts';

export type Reader = (value: unknown) => unknown;

export function checkCount(params: readonly Param[], count: number): void {
  const required = params.filter((param) => param !== 'float?').length;
  if (count < required || count > params.length)
    throw new Error(`expected ${required} arguments (${params.join(', ')}), got ${count}`);
}

/** Checks one argument and converts it as the game would. FiveM checks nothing: it passes the wrong bits on. */
export function readerOf(param: Param, index: number, { models }: Platform): Reader {
  const refuse = (value: unknown, expected: string): never => {
    throw new Error(`argument ${index + 1} must be ${expected}, got ${inspect(value, { depth: 0 })}`);
  };
  const int = (value: unknown): number =>
    typeof value === 'number' && ((value | 0) === value || value >>> 0 === value)
      ? value | 0
      : refuse(value, 'a 32-bit integer');
  const float = (value: unknown): number =>
    Number.isFinite(value) ? Math.fround(value as number) : refuse(value, 'a finite number');
  const string = (value: unknown): string =>
    typeof value === 'string' ? value.split('\0', 1)[0] : refuse(value, 'a string');

  switch (param) {
    case 'int':
      return int;
    case 'float':
      return float;
    case 'float?':
      return (value: unknown): number => float(value ?? 0);
    case 'bool':
      return (value: unknown): boolean =>
        typeof value === 'boolean' || value === 0 || value === 1 ? Boolean(value) : refuse(value, 'a boolean');
    case 'string':
      return string;
    case 'string|null':
      return (value: unknown): string | null => (value === null || value === undefined ? null : string(value));
    case 'hash':
      return (value: unknown): number => (typeof value === 'string' ? models.hash(value) : int(value));
    case 'player':
      return (value: unknown): number =>
        typeof value === 'string' || (Number.isInteger(value) && value !== 0)
          ? Number(value)
          : refuse(value, "a player's server id");
    case 'func':
      return (value: unknown): Ref => (value instanceof Ref ? value : refuse(value, 'a function'));
  }
}

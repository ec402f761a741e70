import { statSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import { parseTime } from '../components/sky.ts';
import { findWeather, WEATHERS, type WeatherName } from '../components/weathers.ts';
import type { Point } from '../systems/shared/geometry.ts';

function refuse(expected: string): never {
  throw new InvalidArgumentError(`Expected ${expected}.`);
}

const toNumber = (text: string): number => (text.trim() === '' ? Number.NaN : Number(text));

export function numberOption(min: number, max: number, { isWhole = false } = {}): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    const fits = value >= min && value <= max && (!isWhole || Number.isInteger(value));
    return fits ? value : refuse(`a ${isWhole ? 'whole ' : ''}number from ${min} to ${max}`);
  };
}

export const seedOption = numberOption(0, 2 ** 31 - 1, { isWhole: true });

export function pointOption(text: string): Point {
  const parts = text.split(',').map(toNumber);
  const fits = parts.length === 2 && parts.every((part) => Math.abs(part) <= 50_000);
  return fits ? { x: parts[0], y: parts[1] } : refuse('map coordinates as X,Y, such as --at=-430,1130');
}

export function weatherOption(text: string): WeatherName {
  return findWeather(text) ?? refuse(`one of ${WEATHERS.join(', ')}`);
}

/** Gives minutes since midnight. */
export function timeOption(text: string): number {
  return parseTime(text) ?? refuse('a time from 00:00 to 23:59');
}

/** `--addon DIR`, any number of times. Its value is the list of folders. */
export function addonOption(): Option {
  return new Option('--addon <dir>', 'add a built addon; repeat it for several').argParser(
    (folder: string, earlier: string[] = []) => [...earlier, folder],
  );
}

export function assertContentFolder(path: string): void {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${path} is not a folder. Give the folder that holds your content files.`);
}

import type { Buffer } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Place, type Report, wholeFile } from './diagnostics.ts';
import { formatCount, LIMITS } from './limits.ts';
import { decodeBytes } from './text.ts';

/** A plain phrase, a number, a word or a mark. The bounds keep the search linear and off the stack. */
const TOKEN = /"[^"\n\r\\$]{0,200}"|\d{1,20}\.\d{1,20}|[\p{L}\p{M}\p{N}_]{1,200}|\S/gu;
const LINE_END = /\r?\n|\r/g;
/** Blanks and long phrases take memory too. */
const BYTES_PER_TOKEN = 16;
const MIB = 2 ** 20;

export interface TextSize {
  readonly lines: number;
  readonly tokens: number;
}

export const NO_TEXT: TextSize = { lines: 0, tokens: 0 };
const UNITS = { lines: 'lines', tokens: 'tokens (words, numbers and marks)' };

function countUpTo(limit: number, pattern: RegExp, text: string): number {
  let count = 0;
  for (pattern.lastIndex = 0; count <= limit && pattern.test(text); ) count++;
  return count;
}

/** About how many objects parsing would make, found without making any. */
export function measureText(bytes: Buffer): TextSize {
  const least = Math.ceil(bytes.length / BYTES_PER_TOKEN);
  if (least > LIMITS.tokens) return { lines: 0, tokens: least };
  const text = decodeBytes(bytes);
  return {
    lines: countUpTo(LIMITS.lines, LINE_END, text),
    tokens: Math.max(least, countUpTo(LIMITS.tokens, TOKEN, text)),
  };
}

/** A file's bytes, unless there are too many. Throws if it cannot be read. */
export function readWithinLimit(file: string, report: Report): Buffer | undefined {
  const { size } = statSync(resolve(file));
  if (size <= LIMITS.fileBytes) return readFileSync(resolve(file));
  const found = `The file is ${formatCount(Math.ceil(size / MIB))} MB, and the limit is ${LIMITS.fileBytes / MIB} MB, so it is not read.`;
  report.error('too-large', wholeFile(file), `${found} Make it smaller, or move it out of the content folder.`);
  return undefined;
}

/** What the text files of one load may still take. */
export class TextAllowance {
  private readonly used = { ...NO_TEXT };

  /** Takes a file's share, or reports that it does not fit. */
  admits(file: string, size: TextSize, report: Report): boolean {
    const { used } = this;
    const unit = (['lines', 'tokens'] as const).find((each) => used[each] + size[each] > LIMITS[each]);
    if (unit) {
      const found = `This file takes the content past ${formatCount(LIMITS[unit])} ${UNITS[unit]}, so it is not read.`;
      const fix = `The files before it have ${formatCount(used[unit])}. Remove entries or fields that are not needed.`;
      report.error('too-large', wholeFile(file), `${found} ${fix}`);
      return false;
    }
    used.lines += size.lines;
    used.tokens += size.tokens;
    return true;
  }
}

/** The items that fit. The first of the rest is reported. */
export function keepWithin<Item>(
  noun: 'definitions' | 'zones',
  items: readonly Item[],
  placeOf: (item: Item) => Place,
  report: Report,
): Item[] {
  const limit = LIMITS[noun];
  if (items.length > limit) {
    const found = `There are ${formatCount(items.length)} ${noun}, and the limit is ${formatCount(limit)}.`;
    report.error('too-many', placeOf(items[limit]), `${found} This one and those after it are left out. Remove some.`);
  }
  return items.slice(0, limit);
}

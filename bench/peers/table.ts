import type { Row } from './race.ts';

const round = (value: number): string => String(Number(value.toPrecision(value < 1 ? 2 : 3)));

function verdictOf({ ratio, spread: [low, high], target }: Row): string {
  if (target !== undefined) return `${ratio <= target ? 'meets' : 'misses'} ${target}`;
  if (low <= 1 && high >= 1) return 'level';
  return ratio < 1 ? 'faster' : 'slower';
}

export function toTable(rows: readonly Row[]): string {
  const header = ['Work', 'Beside', 'Ours, ms', 'Theirs, ms', 'Ratio (quartiles)', 'Verdict'];
  const lines = rows.map((row) => [
    row.work,
    row.rival,
    round(row.oursMs),
    round(row.rivalMs),
    `${round(row.ratio)} (${row.spread.map(round).join(' to ')})`,
    verdictOf(row),
  ]);
  return [header, header.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

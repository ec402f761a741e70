import type { Result } from './figures.ts';

const ms = (value: number): string => value.toFixed(3);
const whole = (value: number): string => Math.round(value).toLocaleString('en');

/** A system below this share of the tick is counted under "the rest". */
const NOTABLE_SHARE = 0.01;

interface Figure {
  label: string;
  of(result: Result): number;
  show(value: number): string;
}

const FIGURES: Figure[] = [
  { label: 'Players', of: ({ players }) => players, show: whole },
  { label: 'Wild Pokémon', of: ({ wild }) => wild, show: whole },
  { label: 'NPCs', of: ({ npcs }) => npcs, show: whole },
  { label: 'Zones', of: ({ zones }) => zones, show: whole },
  { label: 'Mean tick, ms', of: ({ tickMs }) => tickMs.mean, show: ms },
  { label: 'p99 tick, ms', of: ({ tickMs }) => tickMs.p99, show: ms },
  { label: 'Longest tick, ms', of: ({ tickMs }) => tickMs.max, show: ms },
  { label: 'Baseline mean, ms', of: ({ baseline }) => baseline.tickMs.mean, show: ms },
  {
    label: 'Times as fast',
    of: ({ baseline, tickMs }) => baseline.tickMs.mean / tickMs.mean,
    show: (ratio) => ratio.toFixed(1),
  },
  { label: 'Natives per tick', of: ({ nativesPerTick }) => nativesPerTick, show: whole },
  { label: 'Events per tick', of: ({ eventsPerTick }) => eventsPerTick, show: whole },
  { label: 'Bytes per player per s', of: ({ bytesPerPlayerSecond }) => bytesPerPlayerSecond, show: whole },
  { label: 'State bag bytes', of: ({ bagBytesPerPlayerSecond }) => bagBytesPerPlayerSecond, show: whole },
  { label: 'Baseline bytes', of: ({ baseline }) => baseline.bytesPerPlayerSecond, show: whole },
  {
    label: 'Allocated per tick, kB',
    of: ({ allocatedBytesPerTick }) => allocatedBytesPerTick / 1000,
    show: (kb) => kb.toFixed(1),
  },
  { label: 'Memory, MB', of: ({ memoryMb }) => memoryMb, show: (mb) => mb.toFixed(1) },
];

function align(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map(([label, ...cells]) =>
    [label.padEnd(widths[0]), ...cells.map((cell, index) => cell.padStart(widths[index + 1]))].join('   ').trimEnd(),
  );
}

function systemRows(results: readonly Result[]): string[][] {
  const timeOf = (result: Result, names: string[]): number =>
    result.systems.filter(({ name }) => names.includes(name)).reduce((sum, { meanMs }) => sum + meanMs, 0);
  const names = results[0].systems.map(({ name }) => name);
  const notable = names.filter((name) =>
    results.some((result) => result.players > 0 && timeOf(result, [name]) >= NOTABLE_SHARE * result.tickMs.mean),
  );
  return [
    ...notable.map((name) => [`  ${name}`, ...results.map((result) => ms(timeOf(result, [name])))]),
    ['  the rest', ...results.map((result) => ms(Math.max(0, result.tickMs.mean - timeOf(result, notable))))],
  ];
}

/** A column for each scenario. With `saved`, each figure that has changed says by how much. */
export function formatResults(results: readonly Result[], saved: readonly Result[] = []): string {
  function cell({ of, show }: Figure, result: Result): string {
    const before = saved.find(({ name }) => name === result.name);
    const change = before && Math.round(100 * (of(result) / of(before) - 1));
    return `${show(of(result))}${change && Number.isFinite(change) ? ` (${change > 0 ? '+' : ''}${change}%)` : ''}`;
  }
  const blank = results.map(() => '');
  return align([
    ['', ...results.map(({ name }) => name)],
    ...FIGURES.map((figure) => [figure.label, ...results.map((result) => cell(figure, result))]),
    ['', ...blank],
    ['Mean ms by system', ...blank],
    ...systemRows(results),
  ]).join('\n');
}

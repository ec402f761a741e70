import type { Weight } from './weigh.ts';

/** How far the heap may stand above its first reading. The number of wild Pokémon alone moves it. */
const HEAP_MARGIN = 0.1;
const LEAST_MARGIN_BYTES = 2 ** 20;
/** A steady leak trebles between the first quarter and the last, so its storage doubles at least once. */
const TABLE_FACTOR = 1.5;
const TABLE_SLACK_BYTES = 4096;
/** A leak grows each time the run's length doubles. A bounded table that has been rehashed grows once. */
const STEP_FACTOR = 1.25;
/** Caches of a fixed size that take hours to fill. This one has a buffer for each length of packet up to 1,024. */
const CEILINGS: Record<string, number> = { 'ByteWriter.kept': 2 ** 20 };

export const toKib = (bytes: number): string => `${Math.round(bytes / 1024).toLocaleString('en')} KiB`;

/** What has grown over readings that were taken at equal intervals. */
export function findGrowth(readings: readonly Weight[]): string[] {
  const faults: string[] = [];
  for (const [key, name] of [
    ['bytes', 'heap'],
    ['bufferBytes', 'buffers'],
  ] as const) {
    const sizes = readings.map((reading) => reading[key]);
    const peak = Math.max(...sizes);
    if (peak - sizes[0] > Math.max(sizes[0] * HEAP_MARGIN, LEAST_MARGIN_BYTES))
      faults.push(`The ${name} grew from ${toKib(sizes[0])} to ${toKib(peak)}.`);
  }
  const quarter = Math.ceil(readings.length / 4);
  const half = Math.ceil(readings.length / 2);
  for (const table of readings.at(-1)?.tables.keys() ?? []) {
    const sizes = readings.map(({ tables }) => tables.get(table) ?? 0);
    // A bounded table's storage swings as it is rehashed, so its late low is held against its early high.
    const early = Math.max(...sizes.slice(0, quarter));
    const late = Math.min(...sizes.slice(-quarter));
    const [atQuarter, atHalf, atEnd] = [quarter, half, sizes.length].map((count) => sizes[count - 1]);
    const isSteady = atEnd > atHalf * STEP_FACTOR && (half === quarter || atHalf > atQuarter * STEP_FACTOR);
    if (isSteady && late > (CEILINGS[table] ?? early * TABLE_FACTOR + TABLE_SLACK_BYTES))
      faults.push(`The table ${table} grew from ${toKib(early)} to ${toKib(late)}.`);
  }
  return faults;
}

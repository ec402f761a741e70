import type { SimulationEvent } from './simulate.ts';

function tally(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function table(title: string, counts: Map<string, number>): string[] {
  const rows = [...counts].sort(([nameA, a], [nameB, b]) => b - a || (nameA < nameB ? -1 : 1));
  const total = rows.reduce((sum, [, count]) => sum + count, 0);
  const width = Math.max(...rows.map(([name]) => name.length));
  const lines = rows.map(([name, count]) => {
    const share = ((100 * count) / total).toFixed(1);
    return `  ${name.padEnd(width)} ${String(count).padStart(7)} ${share.padStart(6)}%`;
  });
  return lines.length > 0 ? ['', title, ...lines] : [];
}

/** Counts a simulation's events for its summary. */
export class Census {
  private spawned = 0;
  private despawned = 0;
  private peak = 0;
  private readonly species = new Map<string, number>();
  private readonly tiers = new Map<string, number>();
  private readonly causes = new Map<string, number>();
  private readonly reasons = new Map<string, number>();

  count(event: SimulationEvent): void {
    if (event.event === 'despawn') {
      this.despawned++;
      tally(this.reasons, event.reason);
      return;
    }
    this.peak = Math.max(this.peak, ++this.spawned - this.despawned);
    tally(this.species, event.species);
    tally(this.tiers, event.tier);
    tally(this.causes, event.cause);
  }

  summarise(globalMax: number): string {
    const { spawned, despawned, peak } = this;
    return [
      ...table('Spawns by species', this.species),
      ...table('Spawns by tier', this.tiers),
      ...table('Spawns by cause', this.causes),
      ...table('Despawns by reason', this.reasons),
      '',
      `${spawned} spawned, ${despawned} despawned, ${spawned - despawned} alive at the end. ` +
        `The peak was ${peak} of at most ${globalMax}.`,
    ]
      .join('\n')
      .trimStart();
  }
}

/** Why a spawn attempt, or one of its points, came to nothing. */
export const REFUSALS = [
  'globalCount',
  'fairShare',
  'playerAreaFull',
  'areaFull',
  'chunkBlocked',
  'chunkOccupied',
  'nearPlayer',
  'nearPokemon',
  'noSpawnZone',
  'unusableGround',
  'noAnswer',
  'noSpecies',
] as const;

export type Refusal = (typeof REFUSALS)[number];

/** Counts refusals since the resource started, for an author who wonders why so little spawns. */
export class RefusalCounts {
  readonly counts = Object.fromEntries(REFUSALS.map((refusal) => [refusal, 0])) as Record<Refusal, number>;

  /** Counts the refusal, if there is one, and says whether the way is clear. */
  passes(refusal: Refusal | undefined): boolean {
    if (refusal) this.counts[refusal]++;
    return refusal === undefined;
  }
}

import type { ServerConfig } from '../loader/definitions.ts';

export interface Scenario {
  name: string;
  players: number;
  /** How many of the players stay in one square. */
  crowded?: number;
  /** The population that must hold. Without it, the content's own config decides. */
  wild?: number;
  npcs: number;
  zones?: number;
  config?: Partial<ServerConfig>;
  /** More warm-up, where the usual one passes before V8 has compiled the tick and cleared up after the load. */
  extraWarmUpSeconds?: number;
}

const FULL = { players: 2048, wild: 3000, npcs: 500, zones: 200 };

/** Ten times the Pokémon around the same players cannot keep the default distances. */
const DENSE = {
  // Most players stand where the ground is full, so the count stays some way below its cap.
  spawnWildGlobalMaxCount: 31_500,
  spawnWildAreaMaxCount: 60,
  spawnChunkMinPokemon: 24,
  spawnCloseDistanceBlock: 4,
  spawnSaturedChunkTime: 0.5,
  spawnRandomPeriod: 0.25,
};

export const SCENARIOS: readonly Scenario[] = [
  { name: 'typical', players: 128, npcs: 100 },
  { ...FULL, name: 'full' },
  { ...FULL, name: 'crowd', crowded: 500 },
  { ...FULL, name: 'tenfold', wild: 30_000, npcs: 5000, zones: 2000, config: DENSE },
  { ...FULL, name: 'idle', players: 0, wild: undefined, extraWarmUpSeconds: 1800 },
];

/** Legion Square. */
export const SQUARE = { at: { x: 195, y: -934 }, spread: 45 };

import type { WeatherName } from '../components/weathers.ts';
import type { Definition } from './uri/program.ts';

// Content after checking: defaults filled in, names in one spelling, no source positions. Species and types are lower
// case with dashes; biomes, climates and tiers are upper case.

/** Stands for "any" among biomes and climates, and as a schedule. */
export const ANY = 'X';

/** Values by field, by component name. */
export type ComponentValues = Record<string, Record<string, unknown>>;

export interface Range {
  min: number;
  max: number;
}

export interface Species {
  id: number;
  name: string;
  label: string;
  types: string[];
  model: string;
}

export interface SpawnEntry {
  id: number;
  name: string;
  minLevel: number;
  maxLevel: number;
  tier: string;
  biomes: string[];
  climates: (WeatherName | typeof ANY)[];
  schedule: 'D' | 'N' | typeof ANY;
  weight: number;
  group: Range;
  /** Overrides the species' model. */
  model?: string;
  components: ComponentValues;
}

export interface Biome {
  id: number;
  name: string;
  water: boolean;
}

export interface Zone {
  name: string;
  points: { x: number; y: number }[];
  options: { minZ?: number; maxZ?: number };
  /** Further keys are modules' own utilities. */
  utilities: { biome?: string[]; level?: Range; noSpawn?: boolean; [name: string]: unknown };
}

export interface MapBounds {
  minX: number;
  maxX: number;
  minY: number;
  maxY: number;
}

/** `onlyserverconfig.json`. Times are in minutes and distances in metres, as in the file. */
export interface ServerConfig {
  spawnChanceByTier: Record<string, number>;
  spawnRandomPeriod: number;
  spawnCloseDistanceBlock: number;
  spawnWildAreaRadius: number;
  spawnWildAreaMaxCount: number;
  spawnWildGlobalMaxCount: number;
  spawnMinTime: number;
  spawnSaturedChunkTime: number;
  spawnChunkSize: number;
  spawnChunkMinPokemon: number;
  despawnRandomProb: number;
  despawnCloseDistanceBlock: number;
  despawnFarDistance: number;
  despawnFarRandomProb: number;
  catchChanceByTier: Record<string, number>;
  catchFleeProb: number;
  maxGlobalLevel: number;
}

/** Times of day are minutes since midnight here, and `"HH:MM"` or an hour in the file. */
export interface WeatherConfig {
  /** `auto` follows a weather resource while one runs, and leads otherwise. */
  mode: 'auto' | 'lead' | 'follow';
  defaultTime: number;
  defaultWeather: WeatherName;
  /** 1 is the game's own pace, a 48-minute day; 0 stops the clock. */
  timeSpeed: number;
  /** The weathers to change between; a repeated name is that much likelier. Empty keeps the weather as it is. */
  weatherSet: WeatherName[];
  /** Real minutes between changes. */
  changePeriod: number;
  dayStart: number;
  dayEnd: number;
}

/** `config.json`. */
export interface SharedConfig {
  spawnWildMinDistance: number;
  spawnWildMaxDistance: number;
  spawnWildInFrontProb: number;
  locale: string;
  weather: WeatherConfig;
  map: MapBounds;
  /** Each client's budget of local peds, and the distance within which it draws them. */
  bodies: { maxPeds: number; range: number };
  modules: Record<'items' | 'party' | 'catching' | 'quests' | 'battles', boolean>;
  player: { components: ComponentValues };
}

/** A square image as one bit a pixel, row by row from the north-west corner. */
export interface BiomeMap {
  biome: string;
  size: number;
  painted: Uint8Array;
}

export interface LevelMap {
  size: number;
  /** One byte a pixel, 0 to 255. */
  brightness: Uint8Array;
  /** One bit a pixel. A transparent pixel sets no bound. */
  opaque: Uint8Array;
}

export interface Content {
  species: Species[];
  spawns: SpawnEntry[];
  biomes: Biome[];
  zones: Zone[];
  maps: { biomes: BiomeMap[]; minLevel?: LevelMap; maxLevel?: LevelMap };
  config: SharedConfig;
  serverConfig: ServerConfig;
  /** From `.uri` files. */
  definitions: Definition[];
}

import * as v from 'valibot';
import { WEATHERS } from '../../components/weathers.ts';
import type { MapBounds, Zone } from '../../loader/definitions.ts';

export const SOCKET_PATH = '/socket';

/** The resource's files, as its manifest lists them, are served under this path. */
export const NUI_PATH = '/nui/';

export const SPEEDS = [0, 1, 4, 16] as const;

export const LANGUAGES = ['en', 'es'] as const;

export const MAX_COMMAND_LENGTH = 500;

/** How much of the console is kept. */
export const LOG_LINES = 300;

const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const text = (length: number) => v.pipe(v.string(), v.maxLength(length));
const coordinate = between(-100_000, 100_000);

/** What the page may ask of the playground. */
export const Order = v.variant('kind', [
  v.object({ kind: v.literal('steer'), east: between(-1, 1), north: between(-1, 1), isFast: v.boolean() }),
  v.object({ kind: v.literal('teleport'), x: coordinate, y: coordinate }),
  /** The metres from the top of the map to its bottom. */
  v.object({ kind: v.literal('view'), span: between(0, 1_000_000) }),
  v.object({ kind: v.literal('key'), key: text(32) }),
  v.object({ kind: v.literal('weather'), name: v.picklist(WEATHERS) }),
  v.object({ kind: v.literal('hour'), hour: v.pipe(between(0, 23), v.integer()) }),
  v.object({ kind: v.literal('speed'), speed: v.picklist(SPEEDS) }),
  v.object({ kind: v.literal('language'), language: v.picklist(LANGUAGES) }),
  v.object({ kind: v.literal('command'), line: text(MAX_COMMAND_LENGTH) }),
  v.object({ kind: v.literal('callback'), id: v.number(), name: text(200), body: v.string() }),
]);

export type Order = v.InferOutput<typeof Order>;

export interface Point {
  x: number;
  y: number;
}

/** What stays the same while the playground runs. */
export interface Atlas {
  bounds: MapBounds;
  /** `painted` is a `BiomeMap`'s bits in base64. */
  biomes: { name: string; isWater: boolean; size: number; painted: string }[];
  zones: Zone[];
}

export interface PokemonMarker extends Point {
  label: string;
  type: string;
  level: number;
  /** The player's client has a ped for it, and this is where that ped stands. */
  hasPed: boolean;
}

/** An NPC or a prop. */
export interface FigureMarker extends Point {
  label: string;
  isProp: boolean;
  /** The player's client has a ped or an object for it, and this is where that stands. */
  isDrawn: boolean;
  heading: number;
}

export interface BlipMarker extends Point {
  label: string;
}

export interface Frame {
  /** The host's clock, in milliseconds. */
  now: number;
  speed: number;
  weather: string;
  minute: number;
  /** `heading` is the game's: degrees anticlockwise from north. */
  player: Point & { heading: number };
  bots: Point[];
  pokemon: PokemonMarker[];
  figures: FigureMarker[];
  blips: BlipMarker[];
  language: string;
  /** Absent while the resource is stopped. A new `id` is a new frame, as after a restart. */
  nui?: { id: number; resource: string; path: string; hasKeyboard: boolean; hasCursor: boolean };
}

export interface LogLine {
  id: number;
  source: string;
  text: string;
}

/** What the playground tells the page. */
export type Report =
  | { kind: 'atlas'; atlas: Atlas }
  | { kind: 'frame'; frame: Frame }
  | { kind: 'log'; lines: LogLine[] }
  | { kind: 'nui'; now: number; message: unknown }
  | { kind: 'answer'; id: number; status: number; body: string };

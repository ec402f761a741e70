import * as v from 'valibot';
import { WEATHERS } from '../../components/weathers.ts';
import type { MapBounds, Zone } from '../../loader/definitions.ts';
import type { Diagnostic } from '../../loader/diagnostics.ts';
import { coordinate, type Inspection, Target } from './inspection-protocol.ts';

export const SOCKET_PATH = '/socket';

/** The resource's files, as its manifest lists them, are served under this path. */
export const NUI_PATH = '/nui/';

export const SPEEDS = [0, 1, 4, 16] as const;

export const LANGUAGES = ['en', 'es'] as const;

/** `fit` is whatever room the browser's window leaves. */
export const SCREENS = ['fit', '1920×1080', '3440×1440', '1280×960', '3840×2160'] as const;

/** The ends of the game's own slider. */
export const SAFE_ZONE = { min: 0.9, max: 1 };

/** The samples in `widgets.lua`. */
export const WIDGETS = [
  'Input',
  'Confirm',
  'ListMenu keyed',
  'ListMenu nested',
  'Interaction',
  'InfoOverlay',
  'Action',
  'Notification',
] as const;

/** At fewer pixels a metre than this, figures and name plates would overlap. */
export const CLOSE_SCALE = 5;

export const MAX_COMMAND_LENGTH = 500;

/** How much of the console is kept. */
export const LOG_LINES = 300;

const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const text = (length: number) => v.pipe(v.string(), v.maxLength(length));
const pixels = v.pipe(between(1, 65_535), v.integer());

/** What the page may ask of the playground. */
export const Order = v.variant('kind', [
  v.object({ kind: v.literal('steer'), east: between(-1, 1), north: between(-1, 1), isFast: v.boolean() }),
  v.object({ kind: v.literal('teleport'), x: coordinate, y: coordinate }),
  /** The room that the page has for the screen, and the map's pixels a metre. */
  v.object({ kind: v.literal('view'), width: pixels, height: pixels, scale: between(0.001, 1000) }),
  v.object({ kind: v.literal('screen'), name: v.picklist(SCREENS) }),
  v.object({ kind: v.literal('safeZone'), size: between(SAFE_ZONE.min, SAFE_ZONE.max) }),
  v.object({ kind: v.literal('pauseMenu'), isOpen: v.boolean() }),
  v.object({ kind: v.literal('widget'), name: v.picklist(WIDGETS) }),
  v.object({ kind: v.literal('key'), key: text(32) }),
  v.object({ kind: v.literal('weather'), name: v.picklist(WEATHERS) }),
  v.object({ kind: v.literal('hour'), hour: v.pipe(between(0, 23), v.integer()) }),
  v.object({ kind: v.literal('speed'), speed: v.picklist(SPEEDS) }),
  /** Pauses, and runs one tick. */
  v.object({ kind: v.literal('step') }),
  v.object({ kind: v.literal('inspect'), isOpen: v.boolean(), target: v.optional(Target) }),
  v.object({ kind: v.literal('resetTimes') }),
  v.object({ kind: v.literal('language'), language: v.picklist(LANGUAGES) }),
  v.object({ kind: v.literal('command'), line: text(MAX_COMMAND_LENGTH) }),
  v.object({ kind: v.literal('callback'), id: v.number(), name: text(200), body: v.string() }),
]);

export type Order = v.InferOutput<typeof Order>;

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** From the top left, in fractions of the screen. */
export interface Area extends Point, Size {}

/** The game's window, in its own pixels, and the player's display settings. */
export interface ScreenState extends Size {
  name: (typeof SCREENS)[number];
  safeZone: number;
  isPauseMenuOpen: boolean;
  safeArea: Area;
  minimap: Area;
}

/** How much a screen is shrunk or stretched to fit the room. */
export const zoomToFit = (screen: Size, room: Size): number =>
  Math.min(room.width / screen.width, room.height / screen.height);

/** A `LevelMap` with its bytes in base64. */
interface PackedLevels {
  size: number;
  brightness: string;
  opaque: string;
}

/** What changes only with the content. */
export interface Atlas {
  bounds: MapBounds;
  /** `painted` is a `BiomeMap`'s bits in base64. */
  biomes: { name: string; isWater: boolean; size: number; painted: string }[];
  /** Every declared biome, painted or not. */
  biomeNames: string[];
  zones: Zone[];
  minLevel?: PackedLevels;
  maxLevel?: PackedLevels;
  maxGlobalLevel: number;
}

/** An error in the content. */
export interface Problem extends Diagnostic {
  /** The file's last good version runs in its place. */
  isHeldBack: boolean;
}

export interface PlayerMarker extends Point {
  serverId: number;
}

export interface PokemonMarker extends Point {
  id: number;
  label: string;
  type: string;
  level: number;
  /** The player's client has a ped for it, and this is where that ped stands. */
  hasPed: boolean;
  /** The NUI names it, so the map need not. */
  hasPlate: boolean;
}

/** An NPC or a prop. */
export interface FigureMarker extends Point {
  name: string;
  label: string;
  isProp: boolean;
  /** The player's client has a ped or an object for it, and this is where that stands. */
  isDrawn: boolean;
  hasPlate: boolean;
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
  player: PlayerMarker & { heading: number };
  bots: PlayerMarker[];
  pokemon: PokemonMarker[];
  figures: FigureMarker[];
  blips: BlipMarker[];
  language: string;
  screen: ScreenState;
  /** The client's key mappings, under FiveM's names for the keys. */
  keys: { key: string; label: string }[];
  /** Absent while the resource is stopped. A new `id` is a new frame, as after a restart. */
  nui?: { id: number; resource: string; path: string; hasKeyboard: boolean; hasCursor: boolean; keepsInput: boolean };
}

export interface LogLine {
  id: number;
  source: string;
  text: string;
}

/** What the playground tells the page. */
export type Report =
  | { kind: 'atlas'; atlas: Atlas }
  | { kind: 'problems'; problems: Problem[] }
  /** Without one, the resource is stopped. */
  | { kind: 'inspection'; inspection?: Inspection }
  | { kind: 'frame'; frame: Frame }
  | { kind: 'log'; lines: LogLine[] }
  | { kind: 'nui'; now: number; message: unknown }
  | { kind: 'answer'; id: number; status: number; body: string };

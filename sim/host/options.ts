import type { LogLine } from './journal.ts';
import type { KvpDisk, KvpListener } from './scripting/kvp.ts';

export interface Vec3 {
  x: number;
  y: number;
  z: number;
}

export interface Terrain {
  groundZ(x: number, y: number): number;
  /** The water's surface, or undefined where there is no water. */
  waterZ(x: number, y: number): number | undefined;
}

/** A folder; file contents by relative path; or a folder and the manifest to use in place of its own. */
export type ResourceSource =
  string | { files: Record<string, string | Uint8Array> } | { folder: string; manifest: string };

export interface HostOptions {
  /** Started in this order, as by `ensure` lines. */
  resources?: Record<string, ResourceSource>;
  /** As by `set` lines. `onesync` is on unless given. */
  convars?: Record<string, string | number | boolean>;
  /** The `kvp` of an earlier host, to boot on what it saved. */
  kvp?: KvpDisk;
  /** Flat, dry land at height 0 unless given. */
  terrain?: Terrain;
  /** Ped models that the server streams besides the game's own. */
  models?: readonly string[];
  /** The length of a client frame. */
  frameMs?: number;
  /** What `Date.now()` gives scripts at boot. */
  epoch?: number;
  onLog?: (line: LogLine) => void;
  /** Hears each write to the server's KVP, flushed or not. A process that dies may have saved any first few. */
  onKvpWrite?: KvpListener;
}

export interface JoinOptions {
  /** The server id of a player who has left, to give it out again. A new one unless given. */
  id?: number;
  name?: string;
  position: Vec3;
  heading?: number;
  bucket?: number;
  identifiers?: readonly string[];
  /** A light player has no game client, so thousands are cheap. */
  light?: boolean;
}

import type { LuaWasm } from 'wasmoon';
import type { ModelCatalogue } from './client/models.ts';
import type { Journal } from './journal.ts';
import type { Terrain } from './options.ts';

/** What the server and all clients of one host have in common. */
export interface Platform {
  /** Virtual milliseconds since boot. */
  readonly clock: { now: number };
  readonly epoch: number;
  readonly journal: Journal;
  readonly lua: LuaWasm;
  readonly terrain: Terrain;
  readonly models: ModelCatalogue;
}

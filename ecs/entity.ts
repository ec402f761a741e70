/**
 * An entity's id. An id comes round again only after a billion others, so a stale one is simply dead. An entity has the
 * same id on the server, on every client and in the page. Entities that a client makes for itself have negative ids.
 */
export type Entity = number & { readonly __brand: 'Entity' };

/** An entity's index in the component arrays. Slots are reused: keep the `Entity` to remember one. */
export type Slot = number;

export const NO_ENTITY = 0 as Entity;
export const NO_SLOT: Slot = -1;

export type Side = 'server' | 'client';
export type Dispose = () => void;

/** FiveM hands a larger number to Lua as a float, and no `int` of a native or of C# can hold it. */
const LAST_SERIAL = 2 ** 31 - 1;
const HALF_WAY = 2 ** 30;

/**
 * Counts ids from 1 to 2^31 - 1, and round again. Each half of the range passes over the ids that were alive when the
 * count last left it. So no living id is given out, nor one that died so lately that a packet or a system still holds it.
 */
export class EntityIds {
  private serial = 0;
  private reserved = new Set<Entity>();
  private reservedNext = new Set<Entity>();

  constructor(
    private readonly sign: 1 | -1,
    private readonly living: () => Entity[],
  ) {}

  next(): Entity {
    for (;;) {
      this.serial = (this.serial % LAST_SERIAL) + 1;
      if (this.serial === 1 || this.serial === HALF_WAY) {
        this.reserved = this.reservedNext;
        this.reservedNext = new Set(this.living());
      }
      const entity = (this.sign * this.serial) as Entity;
      if (!this.reserved.has(entity)) return entity;
    }
  }
}

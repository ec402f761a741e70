/**
 * An entity's id. Ids are never reused while the resource runs, so a stale one is simply dead. An entity has the same
 * id on the server, on every client and in the page. Entities that a client makes for itself have negative ids.
 */
export type Entity = number & { readonly __brand: 'Entity' };

/** An entity's index in the component arrays. Slots are reused: keep the `Entity` to remember one. */
export type Slot = number;

export const NO_ENTITY = 0 as Entity;
export const NO_SLOT: Slot = -1;

export type Side = 'server' | 'client';
export type Dispose = () => void;

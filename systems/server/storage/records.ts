import { defineService, type Entity } from '../../../ecs/index.ts';

/** A kind of saved record, such as an NPC's states or a player's bag. Its data must be what JSON can hold. */
export interface RecordKind<Data> {
  /** Part of the saved key, so it can never change. */
  readonly name: string;
  /** The data of a record that has never been saved. */
  initial(): Data;
  /** Each takes the data of one version to the next, so the current version is their number plus one. */
  readonly migrations?: readonly ((data: never) => unknown)[];
  /** Whether data of the current version is sound. A record that is not is kept aside and reported. */
  isValid?(data: unknown): boolean;
}

export function defineRecord<Data>(kind: RecordKind<Data>): RecordKind<Data> {
  return kind;
}

/** Whose record it is: a name of the module's choosing, or a player, who is known by licence or character id. */
export type RecordOwner = string | Entity;

/**
 * Saved records. Reads and writes are immediate, in memory; the disk follows behind the tick. All the writes of one tick
 * or one handler are saved together or not at all.
 */
export interface StorageApi {
  /** The data is shared, so do not change it in place: `write` a new value. */
  read<Data>(kind: RecordKind<Data>, owner: RecordOwner): Readonly<Data>;
  /** Throws, and changes nothing, if JSON cannot hold the data or the kind finds it unsound. */
  write<Data>(kind: RecordKind<Data>, owner: RecordOwner, data: NoInfer<Data>): void;
  delete(kind: RecordKind<unknown>, owner: RecordOwner): void;
}

export const Storage = defineService<StorageApi>('Storage');

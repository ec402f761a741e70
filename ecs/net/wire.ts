import type { Slot } from '../entity.ts';
import type { FieldType } from '../fields.ts';
import type { Store } from '../store.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';

/*
 * A packet is the server time, a count of messages, each message (a name and JSON), then operations to its end.
 * Messages come first so that a bot can stop reading there; a client delivers them after applying the operations.
 *
 *   Table  the replicated components as JSON: their ids, names and field types
 *   Reset  the receiver's own entity; whatever this packet does not mention is gone
 *   Whole  an entity and all its components that the receiver may see
 *   Patch  an entity and those that changed
 *   Drop   an entity that is gone or out of range
 *
 * A component is `2 × id` and its fields, or `2 × id + 1` when it was removed; 0 ends the list.
 */
export const Op = { Table: 1, Reset: 2, Whole: 3, Patch: 4, Drop: 5 } as const;

export type TableRow = [id: number, name: string, fields: [name: string, type: FieldType][]];

export interface Message {
  name: string;
  payload: unknown;
}

export function readHeader(reader: ByteReader): { time: number; messages: Message[] } {
  const time = reader.varint();
  const messages: Message[] = [];
  for (let remaining = reader.varint(); remaining > 0; remaining--) {
    messages.push({ name: reader.text(), payload: reader.json() });
  }
  return { time, messages };
}

const isRow = (row: unknown): boolean => Array.isArray(row) && Array.isArray(row[2]) && row[2].every(Array.isArray);

export function readTable(reader: ByteReader): TableRow[] {
  const table = reader.json();
  if (!Array.isArray(table) || !table.every(isRow))
    throw new RangeError("The packet's table of components is damaged.");
  return table;
}

export function readValue(reader: ByteReader, type: FieldType): unknown {
  switch (type) {
    case 'f32':
      return reader.f32();
    case 'f64':
      return reader.f64();
    case 'bool':
      return reader.varint() === 1;
    case 'i32':
    case 'entity':
      return reader.signed();
    case 'string':
      return reader.text();
    case 'data':
      return reader.json();
    default:
      return reader.varint();
  }
}

export type Encoder = (writer: ByteWriter, slot: Slot) => void;

export function createEncoder(store: Store): Encoder {
  const columns = Object.entries(store.component.fields).map(([name, { type }]) => ({
    type,
    values: store.fields[name] as never[],
  }));
  return (writer, slot) => {
    for (const { type, values } of columns) {
      const value = values[slot];
      if (type === 'f32') writer.f32(value);
      else if (type === 'f64') writer.f64(value);
      else if (type === 'string') writer.text(String(value));
      else if (type === 'data') writer.json(value);
      else if (type === 'i32' || type === 'entity') writer.signed(value);
      else writer.varint(value);
    }
  };
}

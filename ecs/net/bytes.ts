// Text is written as one varint per UTF-16 unit: clients have no TextEncoder, and ASCII still takes a byte a letter.

/** Making an ArrayBuffer costs more than filling a short one, so one of each length up to this is kept. */
const LONGEST_KEPT = 1024;

export class ByteWriter {
  bytes = new Uint8Array(4096);
  length = 0;
  private view = new DataView(this.bytes.buffer);
  private readonly kept: Uint8Array<ArrayBuffer>[] = [];

  u8(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  /** A whole number from 0 to 2^53, seven bits a byte. */
  varint(value: number): void {
    this.reserve(8);
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.bytes[this.length++] = (rest & 0x7f) | 0x80;
    this.bytes[this.length++] = rest;
  }

  signed(value: number): void {
    this.varint(value < 0 ? -2 * value - 1 : 2 * value);
  }

  f32(value: number): void {
    this.reserve(4);
    this.view.setFloat32(this.length, value, true);
    this.length += 4;
  }

  f64(value: number): void {
    this.reserve(8);
    this.view.setFloat64(this.length, value, true);
    this.length += 8;
  }

  text(value: string): void {
    this.varint(value.length);
    for (let index = 0; index < value.length; index++) this.varint(value.charCodeAt(index));
  }

  json(value: unknown): void {
    this.text(JSON.stringify(value) ?? 'null');
  }

  /** Appends a range of another writer's bytes. */
  copy({ bytes: source }: ByteWriter, start: number, end: number): void {
    this.reserve(end - start);
    const { bytes } = this;
    let at = this.length;
    // Ranges are a few dozen bytes, where a loop beats making a subarray.
    for (let index = start; index < end; index++) bytes[at++] = source[index];
    this.length = at;
  }

  /** Good until the next call. ArrayBuffer is the only binary type that FiveM's msgpack keeps. */
  lendBuffer(): ArrayBuffer {
    const { bytes, length } = this;
    if (length > LONGEST_KEPT) return bytes.buffer.slice(0, length);
    this.kept[length] ??= new Uint8Array(new ArrayBuffer(length));
    const exact = this.kept[length];
    for (let index = 0; index < length; index++) exact[index] = bytes[index];
    return exact.buffer;
  }

  private reserve(extra: number): void {
    if (this.length + extra <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + extra));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

/** Throws a RangeError on reading past the end, or anything else that is not what was asked for. */
export class ByteReader {
  private readonly view: DataView;
  private offset = 0;

  constructor(buffer: ArrayBuffer) {
    this.view = new DataView(buffer);
  }

  get isDone(): boolean {
    return this.offset >= this.view.byteLength;
  }

  u8(): number {
    return this.view.getUint8(this.offset++);
  }

  varint(): number {
    let value = 0;
    for (let scale = 1; scale <= 2 ** 49; scale *= 0x80) {
      const byte = this.u8();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw new RangeError('A number in the packet is too long.');
  }

  signed(): number {
    const value = this.varint();
    return value % 2 === 1 ? -(value + 1) / 2 : value / 2;
  }

  f32(): number {
    return this.view.getFloat32(this.skip(4), true);
  }

  f64(): number {
    return this.view.getFloat64(this.skip(8), true);
  }

  text(): string {
    let value = '';
    for (let remaining = this.varint(); remaining > 0; remaining--) value += String.fromCharCode(this.varint());
    return value;
  }

  json(): unknown {
    const text = this.text();
    try {
      return JSON.parse(text);
    } catch {
      throw new RangeError('A value in the packet is not JSON.');
    }
  }

  private skip(length: number): number {
    this.offset += length;
    return this.offset - length;
  }
}

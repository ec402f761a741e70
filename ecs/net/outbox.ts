import { ByteWriter } from './bytes.ts';

/** A player's share of the flush, as start and end offsets into the outbox's bytes. */
export interface Recipient {
  readonly messages: number[];
  readonly operations: number[];
  /** The packet is only lent, which does for FiveM: it encodes an event before it returns. */
  send(packet: ArrayBuffer): void;
}

/** Collects a flush. Bytes are encoded once, however many players they go to. */
export class Outbox {
  readonly writer = new ByteWriter();
  private readonly packet = new ByteWriter();
  private readonly waiting = new Set<Recipient>();

  /** Queues what has been written since `start`. */
  post(recipient: Recipient, section: 'messages' | 'operations', start: number): void {
    recipient[section].push(start, this.writer.length);
    this.waiting.add(recipient);
  }

  cancel(recipient: Recipient): void {
    this.waiting.delete(recipient);
  }

  /** Sends one packet to each recipient that has anything waiting. */
  deliver(time: number): void {
    const { packet } = this;
    for (const recipient of this.waiting) {
      packet.length = 0;
      packet.varint(time);
      packet.varint(recipient.messages.length / 2);
      this.drain(recipient.messages);
      this.drain(recipient.operations);
      this.waiting.delete(recipient);
      recipient.send(packet.lendBuffer());
    }
    this.writer.length = 0;
  }

  private drain(ranges: number[]): void {
    for (let index = 0; index < ranges.length; index += 2)
      this.packet.copy(this.writer, ranges[index], ranges[index + 1]);
    ranges.length = 0;
  }
}

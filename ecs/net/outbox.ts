import type { Slot } from '../entity.ts';
import { ByteWriter } from './bytes.ts';

/** The two parts of a packet. */
export const Section = { Messages: 0, Operations: 1 } as const;
export type Section = (typeof Section)[keyof typeof Section];

/** A post is three numbers: where its bytes start and end, and the next post of its queue. 0 ends a queue. */
const POST = 3;
const KEPT_BYTES = 2 ** 18;

/**
 * Collects a flush. Bytes are encoded once, however many players they go to. The queues are linked lists in two flat
 * arrays: a tick finds the processor's caches cold, and a list of its own for each player costs three misses.
 */
export class Outbox {
  writer = new ByteWriter();
  private readonly packet = new ByteWriter();
  /** By slot and section: the first post and the last. */
  private readonly queues: Int32Array;
  private posts = new Int32Array(1024 * POST);
  private used = POST;
  private readonly waiting: Slot[] = [];

  /** The packet is only lent to `send`, which does for FiveM: it encodes an event before it returns. */
  constructor(
    capacity: number,
    private readonly send: (recipient: Slot, packet: ArrayBuffer) => void,
  ) {
    this.queues = new Int32Array(4 * capacity);
  }

  /** Queues what has been written since `start`. */
  post(recipient: Slot, section: Section, start: number): void {
    if (this.used === this.posts.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.posts);
      this.posts = larger;
    }
    const { queues, posts, used: post } = this;
    const queue = queueOf(recipient, section);
    if (this.isEmpty(recipient)) this.waiting.push(recipient);
    posts[post] = start;
    posts[post + 1] = this.writer.length;
    posts[post + 2] = 0;
    if (queues[queue] === 0) queues[queue] = post;
    else posts[queues[queue + 1] + 2] = post;
    queues[queue + 1] = post;
    this.used += POST;
  }

  cancel(recipient: Slot, section: Section): void {
    this.queues[queueOf(recipient, section)] = 0;
  }

  /** Sends one packet to each recipient that has anything waiting. */
  deliver(time: number): void {
    const { packet, waiting, posts, queues } = this;
    while (waiting.length > 0) {
      const recipient = waiting.pop() as Slot;
      if (this.isEmpty(recipient)) continue;
      let messages = 0;
      for (let post = queues[queueOf(recipient, Section.Messages)]; post !== 0; post = posts[post + 2]) messages++;
      packet.length = 0;
      packet.varint(time);
      packet.varint(messages);
      this.drain(queueOf(recipient, Section.Messages));
      this.drain(queueOf(recipient, Section.Operations));
      this.send(recipient, packet.lendBuffer());
    }
    // A restart with a full server greets everyone at once, and that much room is not needed again.
    if (this.writer.bytes.length > KEPT_BYTES) this.writer = new ByteWriter();
    this.writer.length = 0;
    this.used = POST;
  }

  private isEmpty(recipient: Slot): boolean {
    const { queues } = this;
    return queues[queueOf(recipient, Section.Messages)] === 0 && queues[queueOf(recipient, Section.Operations)] === 0;
  }

  private drain(queue: number): void {
    const { posts, queues } = this;
    for (let post = queues[queue]; post !== 0; post = posts[post + 2])
      this.packet.copy(this.writer, posts[post], posts[post + 1]);
    queues[queue] = 0;
  }
}

function queueOf(recipient: Slot, section: Section): number {
  return 4 * recipient + 2 * section;
}

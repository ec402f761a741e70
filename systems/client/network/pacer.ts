import { BATCH, Hello, MAX_BATCH } from '../../../components/network.ts';
import type { World } from '../../../ecs/index.ts';
import { toPlainData } from '../../shared/untrusted.ts';
import { ClientTransport } from './port.ts';

/** FiveM allows a player 50 events a second and bursts of 200, for all resources together. This is under a fifth. */
const EVENT_EVERY_MS = 125;
const BURST = 16;

/** Two seconds' worth. */
const MAX_WAITING = 16 * MAX_BATCH;

/** Sends each request at once while they are few. Beyond that they wait their turn, in order, and share events. */
export class Pacer {
  private readonly waiting: [name: string, payload: unknown, id: number | undefined][] = [];
  /** When the events sent so far would all have left, at the steady rate. */
  private paidUpAt = 0;
  /** Until the server has heard a hello it cannot answer, so every other request waits. */
  private isOpen = false;

  constructor(private readonly world: World) {}

  send(name: string, given: unknown, id?: number): void {
    // Copied now, so that what arrives is what was given, and bad data fails at its caller.
    const payload = toPlainData(given);
    if (payload.problem !== undefined) throw new Error(`The request "${name}" cannot be sent. ${payload.problem}`);
    if (!this.isOpen && name === Hello.name) this.world.service(ClientTransport).send(name, payload.value, id);
    else if (this.waiting.length === MAX_WAITING)
      this.world.report('Sending requests', `"${name}" was dropped, since ${MAX_WAITING} are waiting. Send fewer.`);
    else if (this.waiting.push([name, payload.value, id]) === 1 && this.isOpen) this.flush();
  }

  open(): void {
    if (this.isOpen) return;
    this.isOpen = true;
    this.flush();
  }

  private flush(): void {
    const { world, waiting } = this;
    const transport = world.service(ClientTransport);
    while (waiting.length > 0) {
      const wait = this.paidUpAt - (BURST - 1) * EVENT_EVERY_MS - world.time;
      if (wait > 0) {
        world.after(wait, () => this.flush());
        return;
      }
      this.paidUpAt = Math.max(this.paidUpAt, world.time) + EVENT_EVERY_MS;
      const batch = waiting.splice(0, MAX_BATCH);
      if (batch.length === 1) transport.send(...batch[0]);
      else transport.send(BATCH, batch);
    }
  }
}

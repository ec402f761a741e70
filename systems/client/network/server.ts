import { Answered } from '../../../components/network.ts';
import { defineService, type Request, type World } from '../../../ecs/index.ts';
import { Pacer } from './pacer.ts';

const DEFAULT_TIMEOUT_MS = 10_000;

type Settle = (outcome: { value?: unknown; error?: string }) => void;

/** A client's line to the server's request handlers. */
export class ServerLink {
  private readonly waiting = new Map<number, Settle>();
  private readonly pacer: Pacer;
  private lastId = 0;

  constructor(private readonly world: World) {
    this.pacer = new Pacer(world);
    world.on(Answered, (answer) => {
      this.pacer.open();
      this.waiting.get(answer.id)?.(answer);
    });
  }

  /** Sends without waiting for an answer. */
  send<Input>(request: Request<Input, unknown>, payload: NoInfer<Input>): void {
    this.pacer.send(request.name, payload);
  }

  /** Rejects if the server refuses, fails or does not answer in time. */
  request<Input, Answer>(
    { name }: Request<Input, unknown, Answer>,
    payload: NoInfer<Input>,
    { timeout = DEFAULT_TIMEOUT_MS } = {},
  ): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.pacer.send(name, payload, id);
      const cancelTimeout = this.world.after(timeout, () => settle({ error: `No answer came in ${timeout} ms.` }));
      const settle: Settle = ({ value, error }) => {
        cancelTimeout();
        this.waiting.delete(id);
        if (error === undefined) resolve(value as Answer);
        else reject(new Error(`The request "${name}" failed. ${error}`));
      };
      this.waiting.set(id, settle);
    });
  }
}

export const Server = defineService<ServerLink>('Server');

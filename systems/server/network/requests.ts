import { Answered, BATCH, MAX_BATCH } from '../../../components/network.ts';
import type { Entity, RequestHandler, World } from '../../../ecs/index.ts';
import { NameTable } from '../../shared/name-table.ts';
import { validateUntrusted } from '../../shared/untrusted.ts';
import { Players } from '../players/roster.ts';
import { Clients } from './clients.ts';
import { Gates } from './gate.ts';
import { ServerTransport } from './port.ts';

type Respond = (outcome: { value?: unknown; error?: string }) => void;

/** A batch that is malformed, too long or inside another counts as one request of an unknown name. */
function requestsIn(event: unknown[]): unknown[][] {
  const [name, list] = event;
  return name === BATCH && Array.isArray(list) && list.length <= MAX_BATCH && list.every(Array.isArray)
    ? list
    : [event];
}

/** Routes clients' requests through their guards and schema to the modules' handlers. */
export function serveRequests(world: World): void {
  const table = new NameTable<RequestHandler>('request');
  const [players, clients, gate] = [world.service(Players), world.service(Clients), world.service(Gates)];

  function serve(player: Entity, name: string, payload: unknown, respond: Respond): void {
    const entry = table.get(name);
    if (!entry) {
      respond({ error: gate.refuse({ player, kind: 'request', name: '' }, 'unknown') });
      return;
    }
    const { item: handler, owner } = entry;
    const fail = (error: unknown): void => {
      owner.report(`The request "${name}"`, error);
      // The cause stays on the server: it may tell more than a client should know.
      respond({ error: 'The server failed to handle it.' });
    };
    try {
      const reason = gate.check(owner, player, handler);
      const checked = reason ? undefined : validateUntrusted(handler.request.schema, payload);
      if (!checked || checked.problem !== undefined) {
        const explanation = gate.refuse({ player, kind: 'request', name }, reason ?? 'invalid');
        respond({ error: checked ? `${explanation} ${checked.problem}` : explanation });
        return;
      }
      const answer = handler.run(owner, player, checked.value);
      if (answer instanceof Promise) answer.then((value) => respond({ value })).catch(fail);
      else respond({ value: answer });
    } catch (error) {
      fail(error);
    }
  }

  world.eachModule((module, owner) => {
    for (const handler of module.requests ?? []) table.add(handler.request.name, handler, owner);
  });
  const stop = world.service(ServerTransport).onRequest((serverId, ...event) => {
    const player = players.entityOf(serverId);
    if (player === undefined) return;
    for (const [name, payload, id] of requestsIn(event)) {
      const respond: Respond = (outcome) => {
        if (Number.isSafeInteger(id)) clients.send(player, Answered, { id: id as number, ...outcome });
      };
      world.measure('requests', () => serve(player, typeof name === 'string' ? name : '', payload, respond));
    }
  });
  world.onStop(stop);
}

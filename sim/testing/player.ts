import { PED_HEIGHT } from '../../components/body.ts';
import { Answered, REQUEST_EVENT } from '../../components/network.ts';
import { type Entity, TICK_MS } from '../../ecs/index.ts';
import { onMessage } from '../bots/bot.ts';
import { RESOURCE, type Session } from '../session.ts';
import { readComponent } from './components.ts';
import type { PlayerOptions, TestPlayer } from './types.ts';

const JOINING_MS = 1000;
const ROUND_TRIP_MS = 4 * TICK_MS;
const TIMEOUT_MS = 10_000;

/** Far above the ids that the player's own client gives its requests. */
const FIRST_REQUEST_ID = 2 ** 30;

type ChatMessage = string | { args?: unknown[] };

export async function joinPlayer(session: Session, options: PlayerOptions = {}): Promise<TestPlayer> {
  const { name, at = { x: 0, y: 0 }, aces = [] } = options;
  const { host, landscape } = session;
  const player = session.join(at, { name });
  for (const ace of aces) host.addAce(`player.${player.id}`, ace);

  const chat: string[] = [];
  const hear = (message: unknown): void => {
    const sent = message as ChatMessage;
    chat.push(typeof sent === 'string' ? sent : String(sent.args?.at(-1) ?? ''));
  };
  player.client.on('chat:addMessage', hear);
  player.onNet('chat:addMessage', hear);

  const answers = new Map<number, { value?: unknown; error?: string }>();
  let nextId = FIRST_REQUEST_ID;
  onMessage(player, Answered, (answer) => answers.set(answer.id, answer));

  await host.advance(JOINING_MS);
  if (!player.isConnected) throw new Error(`${player.name} could not join: ${player.dropReason}`);
  const entity = host.callExport<Entity>(RESOURCE, 'getPlayerEntity', player.id);
  return {
    entity,
    serverId: player.id,
    sees(component) {
      const { components } = player.client.callExport<{ components: object }>(RESOURCE, 'getStats');
      return component.name in components ? readComponent(player.client, entity, component) : undefined;
    },
    moveTo({ x, y }) {
      player.position = { x, y, z: landscape.surfaceZ(x, y) + PED_HEIGHT };
    },
    command(line) {
      player.command(line);
      return host.advance(ROUND_TRIP_MS);
    },
    async request(request, payload) {
      const id = nextId++;
      player.emitNet(REQUEST_EVENT, request.name, payload, id);
      for (let waited = 0; !answers.has(id) && waited < TIMEOUT_MS; waited += TICK_MS) await host.advance(TICK_MS);
      const { value, error } = answers.get(id) ?? { error: `No answer came in ${TIMEOUT_MS} ms.` };
      if (error !== undefined) throw new Error(`The request "${request.name}" failed. ${error}`);
      return value as never;
    },
    chat: () => [...chat],
    leave: () => player.drop(),
  };
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DialogueAnswer, DialogueLeave, DialogueStart } from '../../components/dialogue.ts';
import { AbandonQuest } from '../../components/quests.ts';
import { sayHello } from '../../sim/bots/bot.ts';
import { SHIPPED_CONTENT } from '../../sim/paths.ts';
import { control } from '../game/support.ts';
import { startWorld } from '../support/world.ts';
import { ask, SPY } from './spy.ts';

const MOVES = [1, 1, 1, 1, 1, 2, 3, null, 'leave', 'abandon', 'reconnect'];

test('breaking off, abandoning and reconnecting at any line repeats no gift of the starter line', async () => {
  const world = await startWorld({ content: SHIPPED_CONTENT, resources: { spy: SPY } });
  const find = (isIt) => Object.entries(ask(world.host, 'entities')).find(([, components]) => isIt(components));
  async function connect() {
    const player = world.host.join({ position: { x: -434, y: 1133, z: 326 }, light: true, identifiers: ['license:a'] });
    await world.advance(300);
    sayHello(player);
    return control(world, player);
  }
  let cheat = await connect();
  for (const [index, move] of fc.sample(fc.noBias(fc.constantFrom(...MOVES)), { seed: 1, numRuns: 500 }).entries()) {
    const [, { Dialogue }] = find(({ Player }) => Player?.serverId === cheat.player.id);
    if (move === 'reconnect') {
      cheat.player.drop();
      cheat = await connect();
    } else if (move === 'leave') cheat.send(DialogueLeave);
    else if (move === 'abandon') for (const id of ['permit', 'first_catch']) cheat.send(AbandonQuest, id);
    else if (Dialogue) cheat.send(DialogueAnswer, { step: Dialogue.step, value: move });
    else {
      const [id, { Position }] = find(({ Npc }) => Npc?.name === (index % 3 ? 'imani' : 'marisol'));
      cheat.player.position = Position;
      cheat.send(DialogueStart, { npc: Number(id) });
    }
    await world.advance(250);
  }
  expect(cheat.call('getQuestStatus', 'permit')).toBe('rewarded');
  expect(cheat.call('getParty')).toHaveLength(1);
  expect(cheat.inventory()).toEqual({ money: 0, 'poke-ball': 5 });
});

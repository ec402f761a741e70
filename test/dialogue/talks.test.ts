import { expect, test } from 'vitest';
import { DialogueStart } from '../../components/dialogue.ts';
import { REQUEST_EVENT } from '../../components/network.ts';
import { InteractionEnded, InteractionStarted } from '../../components/npc.ts';
import { sayHello } from '../../sim/bots/bot.ts';
import { GameMenus } from '../../sim/host/natives/client/dialogue.ts';
import { joinTalker } from '../support/dialogue.ts';
import { npc, startUri } from '../support/uri.ts';

async function meet(source = npc({ interaction: 'tell One\ntell Two' })) {
  const world = await startUri(source);
  const events = [];
  world.session.on(InteractionStarted, () => events.push('started'));
  world.session.on(InteractionEnded, ({ isComplete }) => events.push(isComplete ? 'complete' : 'cut short'));
  return { world, events, ...(await joinTalker(world)) };
}

test('the prompt is on the nearest NPC who can talk, and only while the player can', async () => {
  const bo = npc({ name: 'bo', at: '13 0 31 0', interaction: 'tell Bo' });
  const { world, player, client, prompted, talk } = await meet(
    npc({ interaction: 'tell Ada' }) + bo + npc({ name: 'mute', at: '9 0 31 0' }),
  );
  const after = async (change) => {
    change();
    await world.advance(500);
    return prompted();
  };
  expect(prompted()).toBe('ada');
  expect(await after(() => (player.position.x = 20))).toBeUndefined();
  expect(await after(() => (player.position = { x: 12, y: 0, z: 40 }))).toBeUndefined();
  expect(await after(() => (player.position.z = 31))).toBe('bo');
  expect(await after(() => (client.part(GameMenus).isPaused = true))).toBeUndefined();
  for (const mapping of client.keyMappings) if (mapping.key === 'E') mapping.key = 'G';
  client.part(GameMenus).isPaused = false;
  expect(await talk('E')).toBeUndefined();
  expect((await talk('G')).text).toBe('Bo');
  expect(prompted()).toBeUndefined();
});

test.each([
  ['too far', ({ position }) => (position.x = 15)],
  ['on another floor', ({ position }) => (position.z = 45)],
  ['in another bucket', (player) => (player.bucket = 2)],
  ['dead', (player) => (player.isDead = true)],
])('the server refuses a player who has just become %s', async (_state, change) => {
  const { world, events, player, entityOf } = await meet();
  change(player);
  player.emitNet(REQUEST_EVENT, DialogueStart.name, { npc: entityOf('ada') });
  await world.advance(300);
  expect(events).toEqual([]);
});

test('a second request, or one for something that is no NPC, starts nothing', async () => {
  const { world, events, player, entityOf } = await meet();
  for (const npc of [-1, 2 ** 40, entityOf('ada'), entityOf('ada')])
    player.emitNet(REQUEST_EVENT, DialogueStart.name, { npc });
  await world.advance(300);
  expect(events).toEqual(['started']);
});

test.each([
  ['walking off', ({ player }) => (player.position.x = 20)],
  ['changing bucket', ({ player }) => (player.bucket = 1)],
  ['dying', ({ player }) => (player.isDead = true)],
  ['leaving', ({ player }) => player.drop()],
  ['a respawn of the NPC', ({ world }) => world.command('respawnNPC ada')],
  ['a reload of the page', ({ page }) => page.load()],
  [
    'a change of character',
    ({ world, player }) => world.host.callExport('tallgrass', 'setCharacterId', player.id, 'b'),
  ],
  ['a resource stop', ({ world }) => world.host.stop('tallgrass')],
])('%s ends the talk and frees the focus', async (_cause, cause) => {
  const met = await meet();
  await met.talk();
  expect(met.client.focus).toMatchObject({ keyboard: true, cursor: true });
  cause(met);
  await met.world.advance(600);
  expect(met.events).toEqual(['started', 'cut short']);
  expect(met.client.focus).toMatchObject({ keyboard: false, cursor: false });
});

test('a client that is sent the world afresh keeps its talk and its focus', async () => {
  const { world, events, player, client, talk, play } = await meet();
  await talk();
  sayHello(player);
  await world.advance(1000);
  expect(client.focus.keyboard).toBe(true);
  expect(await play()).toEqual(['One', 'Two']);
  expect(events).toEqual(['started', 'complete']);
});

test('focus is steady between lines, and goes back to the game during a long wait', async () => {
  const { world, client, page, talk, line } = await meet(
    npc({ interaction: 'tell A\ntell B\nwait 200\ntell C\nwait 3000\ntell D' }),
  );
  async function focusAfterAnswer(ms) {
    const seen = [];
    page.answer(line().step, 1);
    for (let time = 0; time < ms; time += 50) {
      await world.advance(50);
      if (seen.at(-1) !== client.focus.keyboard) seen.push(client.focus.keyboard);
    }
    return seen;
  }
  await talk();
  expect(await focusAfterAnswer(500)).toEqual([true]);
  expect(await focusAfterAnswer(1000)).toEqual([true]);
  expect(await focusAfterAnswer(3500)).toEqual([true, false, true]);
  expect(line().text).toBe('D');
});

test('the key that closes the last line does not reopen the talk', async () => {
  const { world, events, client, play, talk } = await meet();
  await play();
  for (let presses = 0; presses < 10; presses++) {
    client.pressKey('E');
    await world.advance(100);
  }
  expect(events).toEqual(['started', 'complete']);
  expect((await talk()).text).toBe('One');
});

test('forceInteraction picks a free player nearby, unless it is blocked for them', async () => {
  const interaction = 'ask Again? No Yes\n    blockForceInteraction\n    unblockForceInteraction';
  const world = await startUri(
    npc({ interaction, behaviour: 'forceInteraction\n    serverLog no\n    serverLog yes' }),
  );
  const { player, line, answer, play } = await joinTalker(world, { x: 20 });
  await world.advance(1000);
  expect(new Set(world.logged())).toEqual(new Set(['no']));
  player.position.x = 9;
  await world.advance(2000);
  expect(world.logged().at(-1)).toBe('yes');
  await answer(1);
  await world.advance(6000);
  expect(line()).toBeUndefined();
  const other = await joinTalker(world);
  await world.advance(1000);
  expect(await other.play(1)).toEqual(['Again?']);
  await play(2);
  await world.advance(2000);
  expect(line()).toBeUndefined();
  await world.advance(2500);
  expect(line().text).toBe('Again?');
});

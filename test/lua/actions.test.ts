import { expect, test } from 'vitest';
import { joinTalker } from '../support/dialogue.ts';
import { npc } from '../support/uri.ts';
import { luaResource, startLua } from './support.ts';

const TALK = 'toll 5\n    tell "Paid"\n    tell "Refused"';

/** The resource `booth` registers the action `toll`, with this body, whenever it or Tallgrass starts. */
async function start(body, trees = { interaction: TALK }) {
  const booth = luaResource({
    'server.lua': `calls = {}
      AddEventHandler('onServerResourceStart', function(name)
        if name ~= 'tallgrass' and name ~= 'booth' then return end
        tallgrass:registerAction('toll', {
          parameters = { { name = 'price', type = 'integer' }, { name = 'coin', type = 'word', default = 'gold' } },
          results = { 'paid', 'refused' },
        }, function(args, context) calls[#calls + 1] = { args, context } ${body} end)
      end)`,
  });
  const world = await startLua({ files: { 'town.uri': npc(trees) }, later: { booth } });
  const talker = await joinTalker(world);
  return { ...world, talker, calls: () => world.lua('return calls', 'booth') };
}

test('an action gets its arguments and context, and its answer picks the branch', async () => {
  const { talker, calls, lua, listen } = await start('return answer');
  const heard = listen('interactionStarted', 'interactionEnded');
  for (const [answer, line] of [
    ['nil', 'Paid'],
    ['true', 'Paid'],
    ['false', 'Refused'],
    ['2', 'Refused'],
  ]) {
    lua(`answer = ${answer}`, 'booth');
    expect(await talker.play(), answer).toEqual([line]);
  }
  const [player, ada] = [talker.player.id, talker.entityOf('ada')];
  expect(calls()[0]).toEqual([
    { price: 5, coin: 'gold' },
    { npc: ada, npcName: 'ada', player },
  ]);
  expect(heard().slice(0, 2)).toEqual([
    ['interactionStarted', { player, npc: ada, name: 'ada' }],
    ['interactionEnded', { player, npc: ada, name: 'ada', isComplete: true }],
  ]);
});

test('it runs in a behaviour, with no player', async () => {
  const { calls, host } = await start('return 2', {
    behaviour: 'toll 1 silver\n    serverLog "paid"\n    serverLog "refused"',
  });
  expect(calls()[0]).toEqual([
    { price: 1, coin: 'silver' },
    { npc: expect.any(Number), npcName: 'ada' },
  ]);
  expect(host.logs.map(({ text }) => text)).toContain('[tallgrass] ada: refused');
});

test('a behaviour cannot wait for its handler, and the console says so', async () => {
  const { host, expectedFailures } = await start('Wait(100)', { behaviour: 'toll 1' });
  expectedFailures.push(/Its handler waited/);
  expect(host.logs.map(({ text }) => text).join('\n')).toMatch(/town.uri:\d+.*Its handler waited/);
});

test('an interaction waits for a handler that yields', async () => {
  const { talker, advance } = await start('Wait(2000) return false');
  expect((await talker.talk())?.text).toBeFalsy();
  await advance(2500);
  expect(talker.line().text).toBe('Refused');
});

test('an answer that comes after its talk has ended does not reach the next', async () => {
  const { talker, advance } = await start('if #calls == 1 then Wait(5000) return 2 end');
  await talker.talk();
  talker.player.position.x = 90;
  await advance(1500);
  talker.player.position.x = 9;
  await advance(1000);
  expect((await talker.talk()).text).toBe('Paid');
  await advance(3000);
  expect(await talker.play()).toEqual(['Paid']);
});

test.each(['', 'Wait(100)'])('a handler that throws ends that talk alone: %s', async (wait) => {
  const { talker, listen, expectedFailures, session } = await start(`if #calls == 1 then ${wait} error('boom') end`);
  expectedFailures.push(/boom|toll/);
  const heard = listen('interactionEnded');
  expect(await talker.play()).toEqual([]);
  expect(heard()).toMatchObject([['interactionEnded', { isComplete: false }]]);
  expect(session.failures().join('\n')).toMatch(/booth\/server.lua:\d+: boom/);
  expect(await talker.play()).toEqual(['Paid']);
});

test.each(['booth', 'tallgrass'])('a talk that waits ends when %s restarts, and the next works', async (name) => {
  const { talker, host, advance, lua } = await start('if isSlow then Wait(3000) return 2 end');
  lua('isSlow = true', 'booth');
  await talker.talk();
  lua('isSlow = false', 'booth');
  host.restart(name);
  await advance(4000);
  expect(lua(`return tallgrass:getComponent(tallgrass:getPlayerEntity(${talker.player.id}), 'Talking')`)).toBeNull();
  expect(await (await joinTalker({ host, advance })).play()).toEqual(['Paid']);
});

test('the action is its resource’s alone, can be replaced, and goes when that stops', async () => {
  const { talker, host, advance, lua, refusal } = await start('');
  const register = (answer) => `registerAction('toll', {
    parameters = { { name = 'price', type = 'number' } }, results = { 'paid', 'refused' },
  }, function() return ${answer} end)`;
  expect(refusal(register(1))).toContain('There is already an action "toll"');
  lua(`tallgrass:${register(2)}`, 'booth');
  await advance(1500);
  expect(await talker.play()).toEqual(['Refused']);
  host.stop('booth');
  await advance(1500);
  expect(await talker.play()).toEqual([]);
  expect(host.logs.map(({ text }) => text).join('\n')).toMatch(/town.uri:\d+.*toll/);
  lua(`tallgrass:${register(1)}`);
  await advance(1500);
  expect(await talker.play()).toEqual(['Paid']);
});

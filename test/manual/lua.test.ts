import { expect, test } from 'vitest';
import { resource } from '../host/support.ts';
import { luaResource, openMenus, startLua } from '../lua/support.ts';
import { joinTalker } from '../support/dialogue.ts';
import { npc } from '../support/uri.ts';
import { sample } from './support.ts';

test('api: startle removes the Pokémon near its caller', async () => {
  const { lua, host, player, advance, command, despawned } = await startLua();
  lua(sample('api', "'startle'"));
  for (const x of [10, 30]) command(`spawnPokemon bulbasaur 5 ${x} 0`);
  host.command(`add_ace player.${player.id} command.startle allow`);
  player.command('startle');
  await advance(500);
  expect(despawned).toMatchObject([{ reason: 'startled' }]);
});

test('api: toll takes the price or its second branch', async () => {
  const world = await startLua({
    files: { 'gate.uri': npc({ interaction: 'toll 1000000\n    tell Pass\n    tell Halt' }) },
    later: { gate: resource({ 'server.lua': sample('api', "'toll'") }) },
  });
  const talker = await joinTalker(world);
  expect(await talker.play()).toEqual(['Halt']);
  world.lua(`tallgrass:giveMoney(${talker.player.id}, 1000000)`);
  expect(await talker.play()).toEqual(['Pass']);
});

test('api: the resource with the toll may start before Tallgrass', async () => {
  const world = await startLua({
    files: { 'gate.uri': npc({ interaction: 'toll 0\n    tell Pass\n    tell Halt' }) },
    resources: { gate: resource({ 'server.lua': sample('api', "'toll'") }) },
  });
  world.host.stop('tallgrass');
  world.host.restart('gate');
  await world.advance(200);
  expect(world.host.errors).toEqual([]);
});

test('the server samples of install and saved data', async () => {
  const { lua, player, advance } = await startLua();
  lua(sample('install', 'feedWeather'));
  await advance(1100);
  expect([lua('return tallgrass:getWeather()'), lua('return tallgrass:getTime().hour')]).toEqual(['RAIN', 18]);
  const asPlayer = `local source, citizenId = ${player.id}, 'ABC123'\n`;
  const money = `return tallgrass:getInventory(${player.id}).money`;
  const before = lua(money);
  const [toCharacter, toLicence] = sample('saved-data', 'setCharacterId').split('\n');
  lua(`${asPlayer}${toCharacter}\ntallgrass:giveMoney(source, 7)`);
  expect(lua(money)).toBe(before + 7);
  lua(asPlayer + toLicence);
  expect(lua(money)).toBe(before);
});

test('quests: a report from Lua meets the goal that its comment names', async () => {
  const code = sample('quests', 'reportGoal');
  const [event, count, filter] = code.split('-- ')[1].trim().split(' ');
  const quest = `QUEST
id fish
name Fish
goals
    ${event} ${count} "Catch some" ${filter}
`;
  const world = await startLua({ files: { 'fish.uri': quest + npc({ interaction: 'startQuest fish' }) } });
  const talker = await joinTalker(world);
  await talker.play(1);
  const status = () => world.lua(`return tallgrass:getQuestStatus(${talker.player.id}, 'fish')`);
  expect(status()).toBe('active');
  world.lua(`local source = ${talker.player.id}
for _ = 1, ${count} do
${code}end`);
  expect(status()).toBe('done');
});

test.each([
  ['lua', "Import('ListMenu'", 'Heal'],
  ['menus', 'Free of charge', 'Potion'],
  ['menus', 'berries =', 'Oran'],
])('%s: the sample with "%s" opens a list', async (page, text, label) => {
  const { clientLua, client, advance } = await startLua();
  const { shown } = await openMenus(client, advance);
  clientLua(sample(page, text));
  await advance(200);
  expect(JSON.stringify(shown)).toContain(label);
});

test('menus: the bicycle shows in the F1 menu for its owner', async () => {
  const { clientLua, client, advance, lua, player } = await startLua();
  const { shown, pick } = await openMenus(client, advance);
  lua(`Player(${player.id}).state.hasBike = true`);
  clientLua(sample('menus', "'Bicycle'"));
  await advance(500);
  client.pressKey('F1');
  await advance(200);
  await pick('Bicycle');
  expect(shown.interaction.items).toMatchObject([{ label: 'Ring the bell' }]);
});

test('the anchors and the index', async () => {
  const shop = luaResource({
    'shared.index.lua': sample('lua', 'Clamp ='),
    'shared/tools/maths.lua': 'return { clamp = function(value) return math.min(value, 1) end }',
  });
  const { clientLua } = await startLua({ later: { shop } });
  expect(clientLua(`${sample('hud', 'DrawRect')}return box.Width`)).toBeGreaterThan(0);
  expect(clientLua(`${sample('lua', "Import('Anchors'")}return corner.x`)).toBeGreaterThan(0.9);
  expect(clientLua("return Import('Clamp', '@shop')(5)", 'shop')).toBe(1);
});

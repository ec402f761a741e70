import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ThrowBall } from '../../components/catching.ts';
import { ReadBag, Trade } from '../../components/items.ts';
import { ReadParty } from '../../components/party.ts';
import { npc } from '../support/uri.ts';
import { entry } from '../support/world.ts';
import { consoleOf, joinPlayer, luaResource, menu, restart, spawnAt, startGame, telling } from './support.ts';

const manual = readFileSync(new URL('../../docs/providers.md', import.meta.url), 'utf8');
const EXAMPLE = /```lua\r?\n([\s\S]*?)```/.exec(manual)[1];
const SHOP = npc({ interaction: 'openShop mart' });
const buy = (item, quantity) => ({ direction: 'buy', item, quantity });

async function start(source, lua, options = {}) {
  const world = await startGame(source, options);
  world.host.addResource('mine', luaResource(lua));
  world.host.start('mine');
  return { world, red: await joinPlayer(world) };
}

test("the manual's inventory runs as printed, through a refusal, a restart and a stop", async () => {
  const world = await startGame(SHOP, { resources: { mine: luaResource(EXAMPLE) } });
  const red = await joinPlayer(world);
  red.call('giveMoney', 1000);
  await red.talk();
  expect(await red.request(Trade, buy('berry', 50))).toBe('done');
  expect(await red.request(Trade, buy('berry', 1))).toBe('full');
  await restart(world, red);
  expect(red.inventory()).toEqual({ money: 500, berry: 50 });
  expect((await red.request(ReadBag)).stacks).toBeUndefined();
  world.host.stop('mine');
  await world.advance(100);
  world.expectedFailures.push(/No resource provides it now/);
  expect([red.call('giveItem', 'ball', 1), red.call('giveMoney', 1)]).toEqual([false, false]);
  world.host.start('mine');
  await world.advance(100);
  expect(red.call('giveItem', 'ball', 1)).toBe(true);
  world.host.stop('mine');
  await restart(world, red);
  // Nothing ever went into the built-in bag.
  expect(red.inventory()).toEqual({ money: 0 });
});

test.each([
  ['refuses with a reason', "return false, 'too heavy'", undefined],
  ['returns nothing', '', undefined],
  ['throws', "error('boom')", /boom|bag provider/],
  ['waits', 'Wait(100) return false', /must answer at once/],
])('a bag that %s costs the buyer nothing', async (_, body, failure) => {
  const { world, red } = await start(
    SHOP,
    `exports.tallgrass:setProvider('bag', { count = function() return 0 end, remove = function() end, add = function() ${body} end })`,
  );
  if (failure) world.expectedFailures.push(failure);
  red.call('giveMoney', 100);
  await red.talk();
  expect(await red.request(Trade, buy('ball', 1))).toBe('full');
  expect(red.inventory()).toEqual({ money: 100 });
  if (failure) expect(consoleOf(world)).toMatch(failure);
});

test('a wallet that will not give money back is reported with the amount', async () => {
  const { world, red } = await start(
    SHOP,
    `exports.tallgrass:setProvider('wallet', {
      balance = function() return 500 end, remove = function() return true end, add = function() return false end })`,
  );
  red.call('giveItem', 'rock', 40);
  await red.talk();
  expect(await red.request(Trade, buy('ball', 2))).toBe('full');
  expect(consoleOf(world)).toMatch(/Correct .* \(server id 1\) by 200 money/);
});

test('a provider that lacks a function is refused by name', async () => {
  const { world, red } = await start('', "pcall(function() exports.tallgrass:setProvider('bag', { add = print }) end)");
  world.expectedFailures.push(/also needs count, remove/);
  expect(consoleOf(world)).toContain('A bag provider also needs count, remove');
  expect(red.call('giveItem', 'ball', 1)).toBe(true);
});

test('a party gets the catch, and when it refuses, throws or stops, the ball and the Pokémon stay', async () => {
  const { world, red } = await start(
    npc({ interaction: telling('hasPokemonLike 1 bulbasaur') }),
    `local team = {}
    exports.tallgrass:setProvider('party', { list = function() return team end, add = function(_, pokemon)
      if pokemon.level == 3 then error('boom') end
      if pokemon.level == 2 then return false end
      team[#team + 1] = pokemon
      return true
    end })`,
    { spawns: [entry()], server: { catchChanceByTier: { E: 1 } } },
  );
  world.expectedFailures.push(/boom|party provider/);
  const throwAt = (level) => red.request(ThrowBall, spawnAt(world, { x: 5, y: 0 }, 'bulbasaur', { level }), 1100);
  red.call('giveItem', 'great', 2);
  expect(await red.result()).toBe('=2');
  expect([await throwAt(1), await throwAt(2), await throwAt(3)]).toEqual(['caught', 'noRoom', 'noRoom']);
  expect(await red.result()).toBe('=1');
  expect(await red.request(ReadParty)).toMatchObject({ members: [{ label: 'Bulbasaur' }], canArrange: false });
  world.host.stop('mine');
  expect(await throwAt(1)).toBe('noRoom');
  expect(red.inventory().great).toBe(1);
  expect(world.despawned).toHaveLength(1);
});

const TRAINER = 'POKEMON\nid pal\nname abra\nlevel 9\nTRAINER\nnpc ada\npokemon pal\n';
const RECALLS = ['Fought', 'Won', 'Lost', 'Tied'].map((word) => telling(`has${word}PokemonBattle`));
const BATTLES = `local finish
  exports('finish', function(outcome) finish(outcome) end)
  exports.tallgrass:setProvider('battles', { start = function(battle, done)
    if battle.actives == 3 then error('boom') end
    finish = done
    TriggerEvent('battle', battle)
  end })`;

test('a battle gives its four results, and its record outlasts a restart', async () => {
  const source = menu(telling('startPokemonBattle 2 ada', 4), ...RECALLS, telling('startPokemonBattle 3', 4)) + TRAINER;
  const { world, red } = await start(source, BATTLES);
  const battles = [];
  world.host.on('battle', (battle) => battles.push(battle));
  async function fight(end) {
    await red.play(1);
    end();
    await world.advance(300);
    return red.result();
  }
  const finish = (outcome) => () => {
    for (const reported of [outcome, 'tied']) world.host.callExport('mine', 'finish', reported);
  };
  const record = async () =>
    [await red.result(2), await red.result(3), await red.result(4), await red.result(5)].join('');
  expect([await fight(finish('error')), await record()]).toEqual(['=4', '=2=2=2=2']);
  expect([await fight(finish('won')), await record()]).toEqual(['=1', '=1=2=1=2']);
  expect([await fight(finish('lost')), await fight(finish('tied'))]).toEqual(['=2', '=3']);
  const team = [{ species: 'abra', level: 9 }];
  expect(battles[0]).toEqual({ player: 1, npc: 'ada', actives: 2, team, allies: [{ npc: 'ada', team }] });
  world.expectedFailures.push(/boom|battles provider/);
  expect(await red.result(6)).toBe('=4');
  expect(await fight(() => world.host.stop('mine'))).toBe('=4');
  await restart(world, red);
  expect(await record()).toBe('=1=1=1=1');
});

test('a trainer challenges a player once at a time, rests, and stops once beaten', async () => {
  const quest = 'QUEST\nid q\nname Q\ngoals\n    pokemonBattleStopped 1 npc=ada outcome=won\n';
  const world = await startGame(
    npc({ interaction: 'startQuest q', behaviour: 'forcePokemonBattle' }) + TRAINER + quest,
  );
  const red = await joinPlayer(world);
  await red.play(1);
  let battles = 0;
  world.host.on('battle', () => battles++);
  world.host.addResource('mine', luaResource(BATTLES));
  world.host.start('mine');
  const counts = [];
  for (const [outcome, ms] of [
    [undefined, 4000],
    ['lost', 55_000],
    [undefined, 7000],
    ['won', 65_000],
  ]) {
    if (outcome) world.host.callExport('mine', 'finish', outcome);
    await world.advance(ms);
    counts.push(battles);
  }
  expect(counts).toEqual([1, 1, 2, 2]);
  expect(red.call('getQuestStatus', 'q')).toBe('done');
});

test.each([
  ['storage', 'openStorage'],
  ['crafting', 'openCraftingTable'],
])('a %s provider is waited for, unless it throws or stops', async (kind, action) => {
  const { world, red } = await start(
    menu(...['later', 'now', 'broken', 'never'].map((name) => telling(`${action} ${name}`))),
    `exports.tallgrass:setProvider('${kind}', { open = function(player, name, done)
      assert(player == 1 and name ~= 'broken', 'boom')
      if name == 'later' then Wait(1000) end
      if name ~= 'never' then done() end
    end })`,
  );
  world.expectedFailures.push(/boom|provider/);
  expect(await red.play(1)).toEqual(['Which']);
  await world.advance(1000);
  expect([await red.result(), await red.result(2), await red.result(3)]).toEqual(['=1', '=1', '=2']);
  await red.play(4);
  world.host.stop('mine');
  await world.advance(300);
  expect(red.line().text).toBe('=2');
});

test('without providers, check and the console warn, and each action fails', async () => {
  const world = await startGame(
    menu(telling('startPokemonBattle', 4), telling('openStorage box'), telling('openCraftingTable bench')),
  );
  expect(world.session.diagnostics.filter(({ code }) => code === 'needs-provider')).toHaveLength(3);
  await world.advance(10_100);
  const warned = () =>
    consoleOf(world)
      .match(/(?<=no resource provides )\w+/g)
      .sort();
  expect(warned()).toEqual(['battles', 'crafting', 'storage']);
  const red = await joinPlayer(world);
  expect([await red.result(1), await red.result(2), await red.result(3)]).toEqual(['=4', '=2', '=2']);
  expect(warned()).toHaveLength(3);
});

import { expect, test } from 'vitest';
import { joinTalker } from '../support/dialogue.ts';
import { npc } from '../support/uri.ts';
import { startLua } from './support.ts';

test('Lua gives and takes items, money and Pokémon, which belong to the character', async () => {
  const { lua } = await startLua({ files: { 'goods.uri': 'ITEM\nname potion\n' } });
  const holdings = () => lua('return tallgrass:getInventory(1), tallgrass:getParty(1)');
  const before = holdings();
  lua("tallgrass:setCharacterId(1, 'ash')");
  const { money } = holdings()[0];
  expect(
    lua(`return tallgrass:giveItem(1, 'potion', 3), tallgrass:takeItem(1, 'potion', 1), tallgrass:takeItem(1, 'potion', 9),
      tallgrass:giveMoney(1, 50), tallgrass:takeMoney(1, 20), tallgrass:givePokemon(1, 'pikachu', 5),
      tallgrass:giveMoney(99, 1)`),
  ).toEqual([true, true, false, true, true, true, false]);
  expect(holdings()).toMatchObject([{ money: money + 30, items: { potion: 2 } }, [{ species: 'pikachu', level: 5 }]]);
  lua('tallgrass:setCharacterId(1, nil)');
  expect(holdings()).toEqual(before);
});

test('a Lua provider keeps the wallet', async () => {
  const { lua } = await startLua();
  lua(`cash = 7
    tallgrass:setProvider('wallet', {
      balance = function() return cash end,
      add = function(_, amount) cash = cash + amount return true end,
      remove = function() return false end,
    })`);
  expect(lua('return tallgrass:giveMoney(1, 3), tallgrass:getInventory(1).money, cash')).toEqual([true, 10, 10]);
});

test('Lua advances a quest, and hears of it', async () => {
  const quest = 'QUEST\nid angler\nname Angler\ngoals\n    fish 3 kind=carp\n';
  const world = await startLua({ files: { 'town.uri': quest + npc({ interaction: 'startQuest angler' }) } });
  const { lua, listen } = world;
  const heard = listen('questChanged');
  const { player, play } = await joinTalker(world);
  const after = (report) => lua(`${report} return tallgrass:getQuestStatus(${player.id}, 'angler')`);
  expect(after('')).toBeNull();
  await play(1);
  expect(after(`tallgrass:reportGoal(${player.id}, 'fish', { kind = 'eel' }, 3)`)).toBe('active');
  expect(after(`tallgrass:reportGoal(${player.id}, 'fish', { kind = 'carp' }, 3)`)).toBe('done');
  expect(heard()).toEqual(
    ['active', 'done'].map((status) => ['questChanged', { player: player.id, quest: 'angler', status }]),
  );
});

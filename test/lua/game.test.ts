import { expect, test } from 'vitest';
import { startLua } from './support.ts';

test('Lua gives and takes items, money and Pokémon, which belong to the character', async () => {
  const { lua } = await startLua();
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

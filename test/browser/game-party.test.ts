import { expect, test } from 'vitest';
import { Sighting } from '../../components/party.ts';
import { addon } from '../support/addon.ts';
import { npc } from '../support/uri.ts';
import { startGame } from './game-support.ts';

test('the party page deposits, withdraws, and releases only after a yes', async () => {
  const { call, open, sees, pick, press, advance } = await startGame();
  for (const species of ['mew', ...Array(5).fill('pidgey'), 'eevee']) call('givePokemon', species, 5);
  await open('Party');
  await sees('.game-summary', '6 of 6 with you1 in the box');
  await pick('Eevee');
  await sees('.menu-item:disabled', 'WithdrawYour party is full.');
  await press('Backspace');
  await sees('.is-selected', 'EeveeLv 5 · Normal · In the box');
  await press('ArrowDown');
  await sees('.is-selected .menu-label', 'Mew');
  await press('Enter');
  await sees('.is-selected', 'Deposit');
  await press('Enter');
  await sees('.game-summary', '5 of 6 with you2 in the box');
  await pick('Eevee');
  await pick('Withdraw');
  await sees('.game-summary', '6 of 6 with you1 in the box');
  await advance(1000);
  await pick('Mew');
  await pick('Release');
  await sees('[data-id=confirm] .menu-title', 'Release Mew?');
  await press('Escape');
  await sees('.menu-title', 'Mew');
  await pick('Release');
  await pick('Yes', 'button');
  await sees('.game-summary', '6 of 6 with you');
  await sees('.menu-label', ...Array(5).fill('Pidgey'), 'Eevee');
});

test('a gift is announced, and its page shows all that it has', async () => {
  const gift = 'POKEMON\nid gift\nname bulbasaur\nlevel 9\nnick <b>Bud</b>\nmoves tackle vine-whip\n';
  const { talk, toasts, open, pick, sees } = await startGame({
    source: npc({ at: '1 0 31 0', interaction: 'givePokemon gift' }) + gift,
  });
  await talk();
  await toasts('You received <b>Bud</b>!');
  await open('Party');
  await pick('<b>Bud</b>');
  await sees('.game-facts dd', 'Bulbasaur', '9', 'Grass', 'Tackle, Vine whip');
});

test('a species is reported once for each character when it comes near, and the Pokédex lists it', async () => {
  const server = `const { defineModule, CharacterChanged } = require('tallgrass');
    const { Clients } = require('tallgrass/server');
    exports.default = defineModule({ name: 'relay', onModuleInit: (world) =>
      world.on(CharacterChanged, (change) => world.service(Clients).send(change.player, CharacterChanged, change)) });`;
  const { command, advance, sent, open, sees, call } = await startGame({ resources: { relay: addon({ server }) } });
  for (const line of ['pidgey 3 20 0', 'pidgey 4 0 20', 'mew 5 60 0']) command(`spawnPokemon ${line}`);
  await advance(2000);
  expect(sent(Sighting.name)).toBe(1);
  call('setCharacterId', 'second');
  await advance(1000);
  expect(sent(Sighting.name)).toBe(2);
  call('givePokemon', 'bulbasaur', 5);
  await open('Pokédex');
  await sees('.menu-item', '#001 BulbasaurGrass · Caught', '#016 PidgeyNormal · Seen');
  await sees('.game-summary', expect.stringMatching(/^1 caught2 of \d+ seen$/));
});

import { expect, test } from 'vitest';
import { NO_CHECKS, NO_CHUNKS } from '../spawning/support.ts';
import { startWorld } from '../support/world.ts';

const LINES = [
  'setWeather RAIN',
  'setTime 3',
  'setTimeSpeed 2',
  'spawnPokemon mew',
  'listWildPokemon',
  'despawnPokemon',
];

async function start(ace) {
  const world = await startWorld({ server: { ...NO_CHECKS, ...NO_CHUNKS } });
  const { player } = world.surveyor({ x: 10, y: 10, heading: 90, bucket: 2 });
  if (ace) world.host.addAce(`player.${player.id}`, ace);
  const [chat, suggested] = [[], []];
  player.onNet('chat:addMessage', ({ args }) => chat.push(args[1]));
  player.onNet('chat:addSuggestions', (suggestions) => suggested.push(...suggestions.map(({ name }) => name)));
  await world.advance(1500);
  const type = async (line) => {
    player.command(line);
    await world.advance(300);
    return chat.splice(0).join('\n');
  };
  return { ...world, type, suggested };
}

test('without its ACE, no command acts or is suggested', async () => {
  const { type, spawned, suggested } = await start('command.listWildPokemon');
  const answered = [];
  for (const line of LINES) if (await type(line)) answered.push(line);
  expect([answered, suggested, spawned]).toEqual([['listWildPokemon'], ['/listWildPokemon'], []]);
});

test('an admin spawns in front of them, lists, and removes the nearest', async () => {
  const { type, spawned, despawned } = await start('command');
  expect(await type('spawnPokemon Mr-Mime 12')).toContain('Mr. Mime, level 12');
  expect(spawned).toMatchObject([{ species: 'mr-mime', level: 12, x: 6, y: 10, bucket: 2, cause: 'manual' }]);
  await type('spawnPokemon 25 3 90 10');
  expect(await type('listWildPokemon')).toMatch(/^2 of at most 3000.*\n\d+: Mr. Mime.*\n\d+: Pikachu.*m away$/);
  await type('despawnPokemon');
  expect(despawned).toMatchObject([{ species: 'mr-mime', reason: 'command' }]);
});

test.each([
  ['setWeather', '"weather" is missing. Usage: /setWeather <weather> [hold]'],
  ['setWeather sunny', 'Expected one of CLEAR'],
  ['setTime 25:00', 'a time from 00:00 to 23:59'],
  ['setTimeSpeed -1', 'a number from 0 to 1000'],
  ['setTimeSpeed 1 2', 'too many words'],
  ['spawnPokemon mew 2.5', '"level" is wrong'],
  ['spawnPokemon mew 101', 'The highest level is 100'],
  ['spawnPokemon ^1agumon', 'no species "^ 1agumon"'],
  ['spawnPokemon mew', 'Say where'],
  ['despawnPokemon 1', 'no such wild Pokémon'],
])('"%s" is explained', async (line, hint) => {
  const { command, spawned } = await startWorld();
  expect(command(line)).toContain(hint);
  expect(spawned).toEqual([]);
});

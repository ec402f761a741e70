import { expect, test } from 'vitest';
import { ThrowBall } from '../../components/catching.ts';
import { ReadBag } from '../../components/items.ts';
import { ReadParty } from '../../components/party.ts';
import { ReadJournal } from '../../components/quests.ts';
import { joinPlayer, menu, spawnAt, startGame, telling } from './support.ts';

const SOURCE = `${menu(telling('give ball 1'), telling('givePokemon pal'), telling('startQuest q', 7), telling('startPokemonBattle', 4))}
POKEMON\nid pal\nname abra\nQUEST\nid q\nname Q\ngoals\n    pokemonCaptured 1\nrewards\n    money 5`;

const start = async (off) => {
  const world = await startGame(SOURCE, { config: { modules: { [off]: false } } });
  return { world, red: await joinPlayer(world) };
};

test.each([
  ['items', '=2 =1 =4 =4', [ReadBag, ThrowBall]],
  ['party', '=1 =2 =4 =4', [ReadParty, ThrowBall]],
  ['catching', '=1 =1 =4 =4', [ThrowBall]],
  ['quests', '=1 =1 =7 =4', [ReadJournal]],
  ['battles', '=1 =1 =4 =4', []],
])('with %s off, its actions fail, its requests are gone, and the rest works', async (off, results, gone) => {
  const { red } = await start(off);
  expect([await red.result(1), await red.result(2), await red.result(3, 1), await red.result(4)].join(' ')).toBe(
    results,
  );
  for (const kind of [ReadBag, ReadParty, ReadJournal, ThrowBall]) {
    const answer = await red.request(kind, kind === ThrowBall ? 0 : null);
    expect(answer.error, kind.name).toBe(gone.includes(kind) ? 'The server has no such request.' : undefined);
  }
});

test.each(['items', 'party', 'catching'])("with %s off, a battle script's catch still ends a quest", async (off) => {
  const { world, red } = await start(off);
  await red.play(3, 1);
  const id = spawnAt(world, { x: 5, y: 0 });
  world.host.callExport('tallgrass', 'claimEncounter', id, red.player.id);
  world.host.callExport('tallgrass', 'releaseEncounter', id, 'caught');
  expect(await red.result(3)).toBe('=2');
});

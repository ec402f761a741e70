import { expect, test } from 'vitest';
import { ThrowBall } from '../../components/catching.ts';
import { ArrangeParty, ReadParty, ReadPokedex, Sighting } from '../../components/party.ts';
import { sayHello } from '../../sim/bots/bot.ts';
import { NO_CHECKS, NO_CHUNKS } from '../spawning/support.ts';
import { npc } from '../support/uri.ts';
import { entry } from '../support/world.ts';
import { control, joinPlayer, menu, spawnAt, startGame, telling } from './support.ts';

const HERE = { x: 5, y: 0 };
const PAUSE = 1100;

/** At level 1 a chance of 1 is just short of certain; the `great` ball makes it so. */
async function start(server = {}, source = '') {
  const world = await startGame(source, {
    spawns: [entry(1), entry(4, { tier: 'A' })],
    server: { ...NO_CHECKS, ...NO_CHUNKS, catchChanceByTier: { E: 1, A: 0 }, catchFleeProb: 0, ...server },
  });
  async function join(balls = 5, ball = 'great') {
    const player = world.host.join({ position: { x: 0, y: 0, z: 31 }, light: true });
    const one = control(world, player);
    await world.advance(300);
    sayHello(player);
    await world.advance(600);
    if (balls) one.call('giveItem', ball, balls);
    return { ...one, throwAt: (id) => one.request(ThrowBall, id, PAUSE) };
  }
  return { world, join };
}

test('of two players who throw at one Pokémon, one gets it and the other keeps their ball', async () => {
  const { world, join } = await start();
  const players = [await join(), await join()];
  const id = spawnAt(world, HERE);
  const answers = players.map((one) => one.send(ThrowBall, id));
  await world.advance(300);
  expect(answers.map((answer) => answer())).toEqual(['caught', 'unavailable']);
  expect(players.map((one) => [one.inventory().great, one.call('getParty').length])).toEqual([
    [4, 1],
    [5, 0],
  ]);
  expect(world.despawned).toMatchObject([{ id, reason: 'caught' }]);
});

test('a throw that cannot be made costs nothing', async () => {
  const { world, join } = await start();
  const [red, broke] = [await join(), await join(0)];
  const [near, claimed] = [spawnAt(world, HERE), spawnAt(world, HERE)];
  world.host.callExport('tallgrass', 'claimEncounter', claimed, broke.player.id);
  const others = [spawnAt(world, { x: 16, y: 0 }), spawnAt(world, HERE, 'bulbasaur', { bucket: 2 }), claimed];
  for (const id of [...others, 0, -1, 0.5, 1e15]) expect(await red.throwAt(id), `${id}`).toBe('unavailable');
  expect(await broke.throwAt(near)).toBe('noBall');
  red.player.isDead = true;
  expect(await red.throwAt(near)).toBe('unavailable');
  expect(red.inventory().great).toBe(5);
});

test('a miss spends the weakest ball and frees the Pokémon, and a second throw must wait', async () => {
  const { world, join } = await start();
  const red = await join();
  red.call('giveItem', 'ball', 1);
  const id = spawnAt(world, HERE, 'charmander');
  const answers = [red.send(ThrowBall, id), red.send(ThrowBall, id)];
  await world.advance(PAUSE);
  expect(answers.map((answer) => answer())).toEqual(['escaped', { error: expect.stringContaining('Too many') }]);
  expect(red.inventory()).toEqual({ money: 0, great: 5 });
  expect(await red.throwAt(id)).toBe('escaped');
});

test('the odds follow tier, level and ball, and some misses flee', async () => {
  const { world, join } = await start({ catchChanceByTier: { E: 0.8, a: 0.2 }, catchFleeProb: 0.5 });
  const cases = [
    ['bulbasaur', 1, 'ball', 0.8],
    ['bulbasaur', 100, 'ball', 0.4],
    ['charmander', 1, 'ball', 0.2],
    ['charmander', 1, 'great', 0.4],
  ];
  const players = [];
  for (const [, , ball] of cases) players.push(await join(240, ball));
  const answers = cases.map(() => []);
  for (let round = 0; round < 240; round++) {
    for (const [index, [species, level]] of cases.entries())
      answers[index].push(players[index].send(ThrowBall, spawnAt(world, HERE, species, { level })));
    await world.advance(PAUSE);
  }
  const count = (list, ...outcomes) => list.filter((answer) => outcomes.includes(answer())).length;
  for (const [index, [, , , chance]] of cases.entries())
    expect(Math.abs(count(answers[index], 'caught', 'stored') / 240 - chance)).toBeLessThan(0.09);
  const [fled, escaped] = ['fled', 'escaped'].map((outcome) => count(answers.flat(), outcome));
  expect(Math.abs(fled / (fled + escaped) - 0.5)).toBeLessThan(0.07);
  expect(world.despawned.filter(({ reason }) => reason === 'fled')).toHaveLength(fled);
});

test('a seventh Pokémon goes to the overflow, and with that full no ball is spent', async () => {
  const { world, join } = await start();
  const red = await join();
  for (let level = 1; level <= 6; level++) red.call('givePokemon', 'Mr. Mime', level);
  expect(await red.throwAt(spawnAt(world, HERE))).toBe('stored');
  const ids = async (id, move) => {
    const { members, overflow } = await red.request(ArrangeParty, { id, move });
    return [members, overflow].map((list) => list.map((one) => one.id).join(''));
  };
  expect(await ids(7, 'withdraw')).toEqual(['123456', '7']);
  expect(await ids(2, 'deposit')).toEqual(['13456', '72']);
  expect(await ids(7, 'withdraw')).toEqual(['134567', '2']);
  expect(await ids(2, 'release')).toEqual(['134567', '']);
  expect(await ids(2, 'withdraw')).toEqual(['134567', '']);
  const given = Array.from({ length: 241 }, () => red.call('givePokemon', 'abra', 1));
  expect(given.indexOf(false)).toBe(240);
  expect(await red.throwAt(spawnAt(world, HERE))).toBe('noRoom');
  expect(red.inventory().great).toBe(4);
  world.host.restart('tallgrass');
  await world.advance(300);
  sayHello(red.player);
  const { members, overflow } = await red.request(ReadParty);
  expect([members.length, overflow.length]).toEqual([6, 240]);
});

test('the Pokédex notes what is near and what is caught, and the goal events fire', async () => {
  const goals = ['Captured 9 type=poison', 'CapturedRegistered 9', 'SeenRegistered 9', 'Fainted 9 species=Charmander'];
  const quest = `QUEST\nid q\nname Q\ngoals\n${goals.map((goal) => `    pokemon${goal}\n`).join('')}`;
  const { world } = await start({}, npc({ interaction: 'startQuest q' }) + quest);
  const red = await joinPlayer(world);
  await red.play(1);
  red.call('giveItem', 'great', 2);
  await red.request(Sighting, spawnAt(world, { x: 200, y: 0 }, 'mew'));
  const charmander = spawnAt(world, HERE, 'charmander');
  await red.request(Sighting, charmander);
  for (let catches = 0; catches < 2; catches++) await red.request(ThrowBall, spawnAt(world, HERE), PAUSE);
  world.host.callExport('tallgrass', 'claimEncounter', charmander, red.player.id);
  world.host.callExport('tallgrass', 'releaseEncounter', charmander, 'fainted');
  expect(await red.request(ReadPokedex)).toEqual({
    total: 251,
    entries: [
      { id: 1, label: 'Bulbasaur', type: 'grass', isCaught: true },
      { id: 4, label: 'Charmander', type: 'fire', isCaught: false },
    ],
  });
  expect(red.tracked()[0].goals.map(({ progress }) => progress)).toEqual([2, 1, 2, 1]);
});

test('givePokemon and hasPokemonLike give their results', async () => {
  const any = (count) => '_ '.repeat(count);
  const cases = [
    ['hasPokemonLike 1', 2],
    ['givePokemon ghost', 2],
    ['givePokemon pal', 1],
    ['hasPokemonLike 2', 2],
    ['hasPokemonLike 1 Bulbasaur 12 12 POISON F true berry Bold overgrow growl tackle', 1],
    ['hasPokemonLike 1 ivysaur', 2],
    ['hasPokemonLike 1 _ 13', 2],
    ['hasPokemonLike 1 _ _ _ fire', 2],
    [`hasPokemonLike 1 ${any(5)}false`, 2],
    [`hasPokemonLike 1 ${any(9)}surf`, 2],
    [`hasPokemonLike 1 ${any(13)}1 1 2 2 ${any(8)}10 10`, 1],
    [`hasPokemonLike 1 ${any(13)}_ _ 3`, 2],
    [`hasPokemonLike 1 ${any(36)}59`, 2],
  ];
  const pal = `POKEMON\nid pal\nname bulbasaur\nlevel 12\nmoves tackle growl\nshiny true\nsex F\nitem berry\nnature bold
ability overgrow\nIV 1 2 3 4 5 6\nEV 10 20 30 40 50 60`;
  const red = await joinPlayer(await startGame(menu(...cases.map(([line]) => telling(line))) + pal));
  for (const [index, [line, result]] of cases.entries()) expect(await red.result(index + 1), line).toBe(`=${result}`);
});

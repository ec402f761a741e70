import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AbandonQuest, QuestChanged, ReadJournal } from '../../components/quests.ts';
import { npc } from '../support/uri.ts';
import { box } from '../support/world.ts';
import { consoleOf, joinPlayer, ONE_LICENCE, restart, startGame, telling } from './support.ts';

const GIVER = npc({ interaction: telling('startQuest q', 7) });
const quest = (more = '', goals = 'ping 1') =>
  `QUEST\nid q\nname Errand\n${more}\ngoals\n${goals.replace(/^/gm, '    ')}\n`;

async function start(source, options = {}, joining = {}) {
  const world = await startGame(GIVER + source, options);
  const red = await joinPlayer(world, { name: 'Red', ...joining });
  const status = () => red.call('getQuestStatus', 'q') ?? undefined;
  async function progress() {
    await world.advance(200);
    return red.tracked()[0].goals.map((goal) => goal.progress);
  }
  return { world, red, status, progress };
}

test('startQuest gives each of its seven results, and says its lines', async () => {
  const { world, red } = await start(
    quest(`context "Hello $player" "It pays $5"\nsuccess Thanks\nfailure Pity
requirements\n    item 1 berry\nimpediments\n    teamFainted 1\nrewards\n    money 7\n    item 2 ball`),
  );
  const changes = [];
  world.session.on(QuestChanged, (change) => changes.push(change));
  expect(await red.play()).toEqual(['=7']);
  red.call('giveItem', 'berry', 1);
  expect(await red.play(2)).toEqual(['Hello Red', 'It pays $5', 'Take the quest "Errand"?', '=6']);
  expect(await red.result(null)).toBe('=6');
  expect(await red.result(1)).toBe('=4');
  expect(await red.play()).toEqual(['=5']);
  red.call('reportGoal', 'teamFainted');
  expect(await red.play()).toEqual(['Pity', '=3']);
  expect(await red.result(1)).toBe('=4');
  red.call('reportGoal', 'ping');
  expect(await red.play()).toEqual(['Thanks', '=2']);
  expect(await red.play()).toEqual(['=1']);
  expect(red.inventory()).toEqual({ money: 7, berry: 1, ball: 2 });
  expect(changes).toEqual(
    ['active', 'failed', 'active', 'done', 'rewarded'].map((status) => ({ player: 1, quest: 'q', status })),
  );
});

test('the journal shows what content says, and MISION is QUEST', async () => {
  const { red } = await start(
    quest(
      'description "Far away"\nauthor Oak\nduration 5\nprofile Anyone\ncategory Side\ntheme Sea\ncoords 1 2 3\nrewards\n    item 2 berry\n    money 9',
      'talkNPC (2) "Find her" npc=ada\nping 1 colour=red',
    ).replace('QUEST', 'MISION'),
  );
  await red.play(1);
  expect(await red.request(ReadJournal)).toMatchObject([
    {
      ...{ id: 'q', name: 'Errand', status: 'active', giver: 'ada', description: 'Far away', author: 'Oak' },
      ...{ duration: 5, profile: 'Anyone', category: 'Side', theme: 'Sea', coords: { x: 1, y: 2 }, canAbandon: true },
      rewards: [{ label: { es: 'Baya' }, quantity: 2 }, { quantity: 9 }],
      goals: [{ label: 'Find her', progress: 0, count: 2 }, { label: 'ping red' }],
    },
  ]);
  expect(await red.request(AbandonQuest, 'q')).toEqual([]);
  expect(red.tracked()).toEqual([]);
});

test('an unstoppable quest cannot be abandoned', async () => {
  const { red } = await start(quest('unstoppable true'));
  await red.play(1);
  expect(await red.request(AbandonQuest, 'q')).toMatchObject([{ status: 'active', canAbandon: false }]);
});

test('a quest that is required must have been rewarded, and an unknown one cannot start', async () => {
  const other = npc({
    name: 'bo',
    at: '50 0 31 0',
    interaction: `startQuest first\n${telling('startQuest ghost', 7)}`,
  });
  const { world, red } = await start(other + quest('required first') + quest().replace('id q', 'id first'));
  const blue = await joinPlayer(world, { x: 49, identifiers: red.player.identifiers });
  expect(await blue.result(1)).toBe('=7');
  blue.call('reportGoal', 'ping');
  expect(await red.result()).toBe('=7');
  await blue.play();
  expect(await red.result(1)).toBe('=4');
});

test('compensations are taken whole at the start, and checked again after the answer', async () => {
  const { red } = await start(quest('compensations\n    item 2 berry\n    money 10'));
  red.call('giveItem', 'berry', 3);
  red.call('giveMoney', 10);
  await red.talk();
  red.call('takeMoney', 1);
  expect(await red.result(1)).toBe('=7');
  expect(red.inventory()).toEqual({ money: 9, berry: 3 });
  red.call('giveMoney', 1);
  expect(await red.result(1)).toBe('=4');
  expect(red.inventory()).toEqual({ money: 0, berry: 1 });
});

test('conditions must hold at the start and throughout', async () => {
  const { world, red, status } = await start(quest('conditions\n    weather rain THUNDER\n    biome forest'), {
    zones: [box('wood', [-20, -20, 20, 20], { biome: ['FOREST'] })],
  });
  expect(await red.result()).toBe('=7');
  world.command('setWeather RAIN');
  expect(await red.result(1)).toBe('=4');
  world.command('setWeather CLEAR');
  await world.advance(1100);
  expect(status()).toBe('failed');
  world.command('setWeather THUNDER');
  await red.play();
  expect(await red.result(1)).toBe('=4');
  red.player.position.x = 90;
  await world.advance(2000);
  expect(status()).toBe('failed');
});

test('a limit counts time in play, across a restart', async () => {
  const { world, red, status } = await start(quest('limit 0.25'));
  await red.play(1);
  expect(red.tracked()[0].endsAt).toBeGreaterThan(15_000);
  await world.advance(6000);
  world.host.stop('tallgrass');
  await world.advance(20_000);
  world.host.start('tallgrass');
  await world.advance(6000);
  expect(status()).toBe('active');
  await world.advance(4000);
  expect(status()).toBe('failed');
  expect(red.notices).toContain('Quest failed: Errand');
});

test('siblings are open together, and a child opens after its parent', async () => {
  const { world, red, status, progress } = await start(quest('', 'ping 2\n    ping 1\n    pong 3\npong 1'));
  await red.play(1);
  red.call('reportGoal', 'pong');
  red.call('reportGoal', 'PING', {}, 50);
  expect(await progress()).toEqual([2, 0, 0, 1]);
  red.call('reportGoal', 'pong', {}, 3);
  expect(status()).toBe('active');
  red.call('reportGoal', 'ping');
  expect(status()).toBe('done');
  world.expectedFailures.push(/"count" is wrong/);
  for (const count of [0, -1, 0.5]) expect(() => red.call('reportGoal', 'ping', {}, count)).toThrow();
});

test('filters match in any case, negate, bound and look into lists', async () => {
  const filters = [
    'Name=MR-MIME',
    'notName=abra',
    'minLevel=10',
    'maxLevel=10',
    'type=fairy',
    'shiny=true',
    'level=1.5',
  ];
  const { red, progress } = await start(quest('', filters.map((filter) => `ping 9 ${filter}`).join('\n')));
  await red.play(1);
  red.call('reportGoal', 'ping', { name: 'Mr. Mime', LEVEL: 15, type: ['psychic', 'fairy'], shiny: true });
  expect(await progress()).toEqual([1, 1, 1, 0, 1, 1, 0]);
  red.call('reportGoal', 'ping', { name: 'Abra', level: 10, type: 'psychic', shiny: false });
  expect(await progress()).toEqual([1, 1, 2, 1, 1, 1, 0]);
  red.call('reportGoal', 'ping');
  expect(await progress()).toEqual([1, 2, 2, 1, 1, 1, 0]);
});

test('getItem counts what is held, and meetNPC counts each approach once', async () => {
  const bo = npc({ name: 'bo', at: '40 0 31 0' });
  const { world, red, progress } = await start(bo + quest('', 'getItem 3 itemName=berry\nmeetNPC 3 npc=bo'));
  red.call('giveItem', 'berry', 2);
  await red.play(1);
  expect(await progress()).toEqual([2, 0]);
  red.call('takeItem', 'berry', 1);
  red.call('giveItem', 'ball', 5);
  for (const x of [38, 38, 20, 38]) {
    red.player.position.x = x;
    await world.advance(2000);
  }
  expect(await progress()).toEqual([1, 2]);
});

test('a nested impediment fails the quest only at its last step', async () => {
  const { red, status } = await start(quest('impediments\n    teamFainted 1\n        teamHealed 1'));
  await red.play(1);
  for (const event of ['teamHealed', 'teamFainted']) red.call('reportGoal', event);
  expect(status()).toBe('active');
  red.call('reportGoal', 'teamHealed');
  expect(status()).toBe('failed');
});

test('a reward is paid once: to two connections at once, after a cancelled line, and after a restart', async () => {
  const { world, red } = await start(quest('success Thanks\nrewards\n    money 50'), {}, ONE_LICENCE);
  const twin = await joinPlayer(world, ONE_LICENCE);
  await red.play(1);
  expect(twin.tracked()).toMatchObject([{ status: 'active' }]);
  red.call('reportGoal', 'ping');
  await world.advance(500);
  for (const { client } of [red, twin]) client.pressKey('E');
  await world.advance(300);
  expect([red.line().text, twin.line().text].sort()).toEqual(['=1', 'Thanks']);
  for (const one of [red, twin]) await one.answer(null);
  expect([red.tracked(), twin.tracked()]).toEqual([[], []]);
  await restart(world, red);
  expect(await red.play()).toEqual(['=1']);
  expect(red.inventory()).toEqual({ money: 50 });
});

test('a reward waits, whole, for room in the bag', async () => {
  const { red } = await start(quest('rewards\n    money 50\n    item 2 rock'));
  red.call('giveItem', 'rock', 39);
  await red.play(1);
  red.call('reportGoal', 'ping');
  expect(await red.play()).toEqual(['=5']);
  expect(red.notices).toContain('Make room in your bag for the reward.');
  expect(red.inventory()).toEqual({ money: 0, rock: 39 });
  red.call('takeItem', 'rock', 1);
  expect(await red.play()).toEqual(['=2']);
  expect(red.inventory()).toEqual({ money: 50, rock: 40 });
});

test('a reward that content lacks waits too, and the console says why', async () => {
  const { world, red, status } = await start(quest('rewards\n    item 1 ghost'));
  world.expectedFailures.push(/The reward of "q"/);
  await red.play(1);
  red.call('reportGoal', 'ping');
  expect([await red.result(), status()]).toEqual(['=5', 'done']);
  expect(consoleOf(world)).toContain('The quest "q" rewards an item that content lacks');
});

test('progress is kept while content lacks the quest, and survives a change of its goals', async () => {
  const other = quest().replace('id q', 'id other');
  const { world, red, progress } = await start(quest('', 'ping 5\npong 2'));
  const save = (source) => writeFileSync(join(world.content, 'town.uri'), source);
  await red.play(1);
  red.call('reportGoal', 'ping', {}, 3);
  save(GIVER.replace('startQuest q', 'startQuest other') + other);
  await restart(world, red);
  expect(await red.request(ReadJournal)).toEqual([]);
  // Writes the record that the dropped quest is in.
  await red.play(1);
  red.call('reportGoal', 'ping');
  await red.play();
  save(GIVER + quest('', 'pong 2\nping 9 "Reworded"'));
  world.command('reloadContent');
  await world.advance(2000);
  expect(await progress()).toEqual([0, 3]);
});

test('each character has its own quests', async () => {
  const { world, red } = await start(quest());
  await red.play(1);
  red.call('setCharacterId', 'second');
  await world.advance(200);
  expect(red.tracked()).toEqual([]);
  red.call('setCharacterId', null);
  await world.advance(200);
  expect(red.tracked()).toHaveLength(1);
});

test("the manual's example plays as printed", async () => {
  const manual = readFileSync(new URL('../../docs/quests.md', import.meta.url), 'utf8');
  const marisol = npc({ name: 'marisol', interaction: 'nothing' });
  const world = await startGame(marisol + /```\r?\n([\s\S]*?)```/.exec(manual)[1], {
    files: { 'items.json': [{ name: 'great-ball' }] },
  });
  const angler = { x: -250, y: 951, z: 230 };
  const red = await joinPlayer(world, angler);
  await red.play(1);
  red.call('reportGoal', 'pokemonCaptured', { type: 'water' }, 2);
  for (const place of [{ x: 9, y: 0, z: 31 }, angler]) {
    Object.assign(red.player.position, place);
    await world.advance(1500);
    await red.play();
  }
  expect(red.inventory()).toEqual({ money: 300, 'great-ball': 2 });
});

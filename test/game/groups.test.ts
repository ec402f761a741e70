import { expect, test } from 'vitest';
import { AnswerOffer } from '../../components/quests.ts';
import { sayHello } from '../../sim/bots/bot.ts';
import { npc } from '../support/uri.ts';
import { control, joinPlayer, ONE_LICENCE, startGame, telling } from './support.ts';

const WAITING = 'Waiting for the others to answer…';

async function start(attributes, ...joinings) {
  const world = await startGame(
    `${npc({ interaction: telling('startQuest q', 7) })}QUEST\nid q\nname Raid\n${attributes}\ngoals\n    ping 2\nrewards\n    money 5`,
  );
  const players = [];
  for (const joining of joinings) players.push(await joinPlayer(world, joining));
  let serial = 0;
  /** The first player accepts, which sends the offer. */
  async function lead() {
    await players[0].talk();
    await players[0].answer(1);
    serial++;
  }
  const reply = (one, isAccepted) => one.request(AnswerOffer, { serial, isAccepted });
  const statuses = () => players.map((one) => one.call('getQuestStatus', 'q') ?? 'none');
  return { world, players, lead, reply, statuses };
}

test('the offer goes to those nearby, who share progress and are each paid', async () => {
  const { players, lead, reply, statuses } = await start('participants 2', {}, { x: 11 }, { x: 60 });
  const [red, blue, far] = players;
  await lead();
  expect(red.notices).toContain(WAITING);
  await reply(far, true);
  expect(statuses()).toEqual(['none', 'none', 'none']);
  await reply(blue, true);
  expect(await red.result()).toBe('=4');
  for (const one of players) one.call('reportGoal', 'ping');
  expect(statuses()).toEqual(['done', 'done', 'none']);
  for (const one of [red, blue]) expect([await one.result(), one.inventory()]).toEqual(['=2', { money: 5 }]);
});

test('too few, a refusal, silence and a disconnect all give "cannot start", and cost nothing', async () => {
  const { world, players, lead, reply } = await start('participants 2\ncompensations\n    money 3', {});
  const [red] = players;
  // Light, so that no client answers in its place.
  const blue = control(world, world.host.join({ position: { x: 11, y: 0, z: 31 }, light: true }));
  sayHello(blue.player);
  await world.advance(1000);
  red.call('giveMoney', 3);
  expect(await red.play()).toEqual(['=7']);
  blue.call('giveMoney', 3);
  for (const act of [() => reply(blue, false), () => world.advance(30_000), () => blue.player.drop()]) {
    await lead();
    expect(red.line()).toBeUndefined();
    await act();
    await world.advance(300);
    expect(red.line().text).toBe('=7');
    await red.answer();
  }
  expect(red.inventory()).toEqual({ money: 3 });
});

test('the offer is withdrawn when the leader walks off', async () => {
  const { world, players, lead, reply, statuses } = await start('participants 2', {}, {});
  await lead();
  players[0].player.position.x = 80;
  await world.advance(1500);
  await reply(players[1], true);
  expect(statuses()).toEqual(['none', 'none']);
});

test('a group stops at its largest size, and one member can meet a unique requirement', async () => {
  const attributes = 'minParticipants 1\nmaxParticipants 2\nuniqueRequirements\n    item 1 berry';
  const { players, lead, reply, statuses } = await start(attributes, {}, {}, {});
  const [red, blue, green] = players;
  expect(await red.play()).toEqual(['=7']);
  blue.call('giveItem', 'berry', 1);
  await lead();
  await reply(green, true);
  expect(await red.result()).toBe('=7');
  await lead();
  await reply(blue, true);
  await reply(green, true);
  expect(statuses()).toEqual(['active', 'active', 'none']);
});

test('a member who was away catches up, and an impediment fails everyone', async () => {
  const away = { identifiers: ['license:away'] };
  const { world, players, lead, reply, statuses } = await start('participants 2\nimpediments\n    oops 1', {}, away);
  await lead();
  await reply(players[1], true);
  players[1].player.drop();
  await world.advance(200);
  players[0].call('reportGoal', 'ping');
  players[1] = await joinPlayer(world, away);
  expect(players[1].tracked()[0].goals[0].progress).toBe(1);
  players[1].call('reportGoal', 'oops');
  expect(statuses()).toEqual(['failed', 'failed']);
});

test('two connections with one licence are one participant', async () => {
  const { players } = await start('participants 2', ONE_LICENCE, ONE_LICENCE);
  expect(await players[0].play()).toEqual(['=7']);
});

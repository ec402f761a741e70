import { expect, test } from 'vitest';
import { ThrowBall } from '../../components/catching.ts';
import { DialogueAnswer, DialogueLeave, DialogueStart } from '../../components/dialogue.ts';
import { Trade } from '../../components/items.ts';
import { REQUEST_EVENT } from '../../components/network.ts';
import { Sighting } from '../../components/party.ts';
import { AnswerOffer } from '../../components/quests.ts';
import { NO_CHECKS } from '../spawning/support.ts';
import { npc } from '../support/uri.ts';
import { entry } from '../support/world.ts';
import { addBystanders, expectNoHarm, SAVED_MS, SQUARE, startTown } from './town.ts';

const BUY = { direction: 'buy', item: 'ball', quantity: 1 };

test.each([
  ['from afar', { position: { ...SQUARE, x: 200 } }],
  ['from another bucket', { bucket: 7 }],
  ['from no place', { position: { ...SQUARE, x: Number.NaN } }],
  ['from beyond the map', { position: { ...SQUARE, y: 1e9 } }],
  ['without a ped', { ped: 0 }],
])('nobody talks, answers, buys, sights or throws %s, even in the tick after going there', async (_, change) => {
  const town = await startTown();
  const wild = town.spawnWild();
  const cheats = [await town.joinCheat(), await town.joinCheat(), await town.joinCheat()];
  const [idler, talker, shopper] = cheats;
  for (const [one, name] of [
    [talker, 'ada'],
    [shopper, 'clerk'],
  ]) {
    // The end of a first talk is saved, for `knows`.
    await one.talkTo(name);
    await one.request(DialogueLeave);
    await one.talkTo(name);
  }
  const { step } = talker.components().Dialogue;
  expect(shopper.components()).toHaveProperty('Shopping');
  await town.advance(SAVED_MS);
  const saved = town.saved('');

  for (const { player } of cheats) Object.assign(player, change);
  idler.send(ThrowBall, wild);
  idler.send(Sighting, wild);
  idler.send(DialogueStart, { npc: town.npcId('ada') });
  talker.send(DialogueAnswer, { step, value: 1 });
  shopper.send(Trade, BUY);
  await town.advance(SAVED_MS);

  expect(town.saved('')).toEqual(saved);
  for (const one of cheats) expect(one.components()).not.toHaveProperty('Talking');
});

test('a player whom the server moves to another bucket leaves the old one, whatever place they report', async () => {
  const town = await startTown();
  const cheat = await town.joinCheat();
  Object.assign(cheat.player, { bucket: 7, position: { ...SQUARE, x: Number.NaN } });
  await town.advance(600);
  expect(cheat.components().Position).toMatchObject({ ...SQUARE, bucket: 7 });
});

test("an answer counts once, in its turn, for the player's own line and for an option that it has", async () => {
  const town = await startTown();
  const [cheat, other] = [await town.joinCheat(), await town.joinCheat()];
  for (const one of [other, cheat]) await one.talkTo('ada');
  const [own, theirs] = [cheat, other].map((one) => one.components().Dialogue.step);
  for (const step of [theirs, own + 1, own + 0.5, own + 2 ** 32]) cheat.send(DialogueAnswer, { step, value: 1 });
  for (const value of [0, -1, 1.5, 6, '1', 'length']) cheat.send(DialogueAnswer, { step: own, value });
  await town.advance(200);
  expect([cheat, other].map((one) => one.components().Dialogue.step)).toEqual([own, theirs]);
  for (let times = 0; times < 20; times++) cheat.send(DialogueAnswer, { step: own, value: 1 });
  await town.advance(200);
  expect([cheat, other].map((one) => one.inventory().berry)).toEqual([5, undefined]);
});

test('two connections of one licence cannot spend the same money, or take a gift twice', async () => {
  const town = await startTown();
  const identifiers = ['license:twin'];
  const twins = [await town.joinCheat({ identifiers }), await town.joinCheat({ identifiers })];
  for (const one of twins) await one.talkTo('ada');
  for (const one of twins) one.send(DialogueAnswer, { step: one.components().Dialogue.step, value: 1 });
  for (const one of twins) await one.talkTo('clerk');
  const outcomes = twins.map((one) => one.send(Trade, { ...BUY, quantity: 20 }));
  await town.advance(200);
  expect(outcomes.map((outcome) => outcome())).toEqual(['done', 'lacking']);
  expect(twins[0].inventory()).toEqual({ money: 0, ball: 30, berry: 5 });
});

test('a leader cannot keep taking a bystander’s screen with invitations', async () => {
  const town = await startTown();
  const [bystander, pest, friend] = [await town.joinHonest(), await town.joinCheat(), await town.joinCheat()];
  for (const one of [bystander, pest]) one.call('giveItem', 'rock', 1);
  let shown = 0;
  bystander.nui.listen(({ channel, data }) => channel === 'layer:show' && data.id === 'confirm' && shown++);
  async function invite(leader) {
    await leader.talkTo('captain');
    if (leader.components().Dialogue) await leader.reply(1);
  }
  for (let times = 0; times < 20; times++) {
    await invite(pest);
    await pest.request(DialogueLeave);
  }
  expect(shown).toBe(3);

  // Somebody else still can, and so can the same leader later.
  friend.call('giveItem', 'rock', 1);
  await invite(friend);
  await friend.request(DialogueLeave);
  expect(shown).toBe(4);
  friend.player.drop();
  await town.advance(5 * 60_000);
  await invite(pest);
  await bystander.request(AnswerOffer, { serial: bystander.components().QuestOffer.serial, isAccepted: true });
  expect(bystander.call('getQuestStatus', 'raid')).toBe('active');
});

test('a mistake in content that a player can set off at will is logged once', async () => {
  const source = `\n${npc({ name: 'miser', at: '10 2 31 0', interaction: 'startQuest debt' })}
QUEST\nid debt\nname Debt\ngoals\n    talkNPC 1 npc=miser\nrewards\n    item 1 nothing`;
  const town = await startTown({ source });
  town.expectedFailures.push(/rewards an item that content lacks/);
  const cheat = await town.joinCheat();
  await cheat.talkTo('miser');
  await cheat.reply(1);
  for (let times = 0; times < 20; times++) await cheat.talkTo('miser');
  expect(town.printed()).toEqual([expect.stringContaining('rewards an item that content lacks')]);
});

test('forged state bags are not believed', async () => {
  const town = await startTown();
  const bystanders = await addBystanders(town);
  const cheat = await town.joinCheat({ position: { ...SQUARE, x: 100 } });
  await town.advance(SAVED_MS);
  const own = () => [cheat.components(), cheat.records(), town.host.globalState['tallgrass:weather']];
  const [before, held] = [bystanders.state(), own()];
  const { server } = bystanders.talker.client;
  const published = [...server.bags.all.values()].flatMap((bag) => [...bag.keys()]);
  const components = Object.values(town.spy('entities')).flatMap(Object.keys);
  expect(published).toContain('tallgrass:zones');
  for (const key of new Set([...published, ...components.map((name) => `tallgrass:${name}`), '__proto__'])) {
    for (const value of [['vault'], 'THUNDER', 1e9, null, bystanders.shopper.components().Shopping])
      cheat.player.uplink.stateBag(`player:${cheat.player.id}`, key, server.codec.encode(value));
    await town.advance(100);
  }
  await town.advance(SAVED_MS);
  expect(server.bags.all.get(`player:${cheat.player.id}`).has('tallgrass:Shopping')).toBe(true);
  expect(own()).toEqual(held);
  await expectNoHarm(town, bystanders, before);
});

test('the server takes no event from the network but the one for requests', async () => {
  const town = await startTown();
  const { client } = await town.joinHonest();
  const events = [...client.server.scripts.get('tallgrass').runtimes.values()].flatMap(({ events }) => [...events]);
  expect(events.map(([name]) => name)).toContain('playerDropped');
  expect(events.filter(([, { isNetSafe }]) => isNetSafe).map(([name]) => name)).toEqual([REQUEST_EVENT]);
});

test.each([
  ['ground', -250],
  ['ground', 2700],
  ['water', 2700],
])('%s that a cheat reports at height %d still leaves Pokémon on the surface for others', async (surface, height) => {
  const points = [
    { x: -900, y: -900 },
    { x: 1900, y: -900 },
    { x: 250, y: 1900 },
  ];
  const zones = surface === 'water' ? [{ name: 'lake', points, utilities: { biome: ['LAKE'] } }] : [];
  const town = await startTown({ zones, spawns: [entry(1), entry(7, { biomes: ['LAKE'] })], server: NO_CHECKS });
  town.surveyor({ x: 250, y: 250, finding: [surface, height] });
  await town.advance(2000);
  expect(town.spawned.length).toBeGreaterThan(0);
  const { client } = await town.joinHonest({ x: 250, y: 250, z: 31 });
  await town.advance(3000);
  expect(client.peds.length).toBeGreaterThanOrEqual(town.spawned.length);
  for (const { position } of client.peds) expect(position.z).toBeCloseTo(surface === 'water' ? 30 : 31, 0);
});

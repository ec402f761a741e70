import { expect, test } from 'vitest';
import { Speech } from '../../components/decor.ts';
import { DialogueAnswer } from '../../components/dialogue.ts';
import { REQUEST_EVENT, SYNC_EVENT } from '../../components/network.ts';
import { GameMenus } from '../../sim/host/natives/client/dialogue.ts';
import { joinTalker } from '../support/dialogue.ts';
import { npc, startUri } from '../support/uri.ts';

const TRANSLATED = { 'town.en.uriloc': 'hi: "Hello $player"', 'town.es.uriloc': 'hi: "Hola $player"' };

async function meet(interaction, options = {}) {
  const world = await startUri(npc({ interaction }), options);
  return { world, ...(await joinTalker(world, { name: 'Red' })) };
}

test('tell, say and me each wait for the player, and cancelling one ends the talk', async () => {
  const { talk, answer } = await meet('tell "Hi $player"\nme waves "a hand"\nsay Bye');
  expect(await talk()).toMatchObject({ type: 'tell', speaker: 'ada', text: 'Hi Red' });
  expect(await answer()).toMatchObject({ type: 'me', text: 'waves a hand' });
  expect(await answer()).toMatchObject({ type: 'tell', text: 'Bye' });
  expect(await answer()).toBeUndefined();
  await talk();
  expect(await answer(null)).toBeUndefined();
});

test('a timed tell goes on by itself, and its timer does not outlive it', async () => {
  const { world, talk, line, answer } = await meet('tell One 1000\ntell Two 1000\ntell Three');
  expect((await talk()).text).toBe('One');
  await world.advance(1000);
  expect(line().text).toBe('Two');
  await answer();
  await world.advance(3000);
  expect(line().text).toBe('Three');
});

test("ask gives the answer's number, and one more for cancelling", async () => {
  const { play } = await meet('ask Well? Yes No\n    tell Y\n    tell N\n    tell C');
  expect([await play(1), await play(2), await play(null)]).toEqual(['Y', 'N', 'C'].map((text) => ['Well?', text]));
});

test('input keeps plain text for this talk alone, or is cancelled', async () => {
  const { talk, play } = await meet('input who Name? "your name" Ash 12\n    tell "Hi $who"\n    tell {who == nil}');
  expect(await talk()).toMatchObject({ type: 'input', placeholder: 'your name', suggestion: 'Ash', maxLength: 12 });
  expect(await play('$na\nme\u0007 .hi')).toEqual(['Name?', 'Hi $name .hi']);
  expect(await play(null)).toEqual(['Name?', 'true']);
});

test('only an answer that fits the waiting line is taken', async () => {
  const { world, player, talk, line, answer } = await meet('ask Q A B\ninput x T _ _ 3\ntell $x');
  const { step } = await talk();
  async function send(...answers) {
    for (const [step, value] of answers) player.emitNet(REQUEST_EVENT, DialogueAnswer.name, { step, value });
    await world.advance(250);
    return line().text;
  }
  expect(await send([step + 1, 1], [step, 0], [step, 3], [step, 1.5], [step, '1'], [step, {}])).toBe('Q');
  expect(await send([step, 2], [step, 'old'])).toBe('T');
  expect(await send([line().step, 1], [line().step, 'four'])).toBe('T');
  expect((await answer('abc')).text).toBe('abc');
});

test('two players talk to one NPC at once, which stays paused until both are done', async () => {
  const interaction = 'input who Name?\nask "$who?" Tea Coffee\n    tell "Tea for $who"\n    tell "Coffee for $who"';
  const world = await startUri(npc({ interaction, behaviour: 'serverLog cycle' }));
  const [one, two] = [await joinTalker(world), await joinTalker(world)];
  await one.talk();
  await two.talk();
  world.logged();
  await one.answer('Ann');
  await two.answer('Bob');
  two.player.emitNet(REQUEST_EVENT, DialogueAnswer.name, { step: one.line().step, value: 1 });
  expect(await two.play(2)).toEqual(['Bob?', 'Coffee for Bob']);
  await world.advance(2000);
  expect(world.logged()).toEqual([]);
  expect(await one.play(1)).toEqual(['Ann?', 'Tea for Ann']);
  await world.advance(1000);
  expect(world.logged()).toContain('cycle');
});

test("a player's language is their choice, or the convar's, or the game's", async () => {
  const { world, player, client, play } = await meet('tell .hi', { files: TRANSLATED });
  expect(await play()).toEqual(['Hello Red']);
  client.part(GameMenus).language = 11;
  expect(await play()).toEqual(['Hola Red']);
  world.command('setr tallgrass_language en');
  expect(await play()).toEqual(['Hello Red']);
  player.command('tallgrassLanguage ES-es');
  player.command('tallgrassLanguage ???');
  expect(await play()).toEqual(['Hola Red']);
  player.command('tallgrassLanguage auto');
  expect(await play()).toEqual(['Hello Red']);
});

test('in a behaviour tell is a bubble in every language, sent once, which goes when its time is up', async () => {
  const files = { 'town.en.uriloc': 'hi: "Hello"', 'town.es.uriloc': 'hi: "Hola"' };
  const behaviour = 'getClosestPlayer p 5\n    tell First;\n    tell .hi';
  const world = await startUri(npc({ behaviour }), { files });
  const { player, mirror, entityOf } = await joinTalker(world);
  await world.advance(1000);
  expect(mirror.get(entityOf('ada'), Speech).text).toEqual({ en: 'Hello', es: 'Hola' });
  const packets = [];
  player.onNet(SYNC_EVENT, (packet) => packets.push(Buffer.from(packet).toString()));
  await world.advance(10_000);
  expect(packets.join()).not.toMatch(/Hola|First/);
  player.position.x = 30;
  await world.advance(5500);
  expect(mirror.get(entityOf('ada'), Speech)).toBeUndefined();
});

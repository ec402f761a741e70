import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ODD_NUMBERS, ODD_WORDS } from './inputs.ts';
import { addBystanders, expectNoHarm, SAVED_MS, SQUARE, startTown } from './town.ts';

const INPUTS_EACH = 100;

const word = fc.oneof(
  fc.constantFrom('ada', 'mime', 'bulbasaur', 'all', 'RAIN', 'stats', 'es', 'auto', '12:30'),
  fc.nat(30).map(String),
  fc.constantFrom(...ODD_NUMBERS.map(String), ...ODD_WORDS, 'x'.repeat(20_000)),
  fc.string({ unit: 'binary' }),
);

/** Quoted, so that each word stays an argument of the command that it is meant for. */
function linesFor(name, parameters, seed) {
  const words = fc.noBias(fc.array(word, { maxLength: parameters + 1 }));
  return fc
    .sample(words, { seed, numRuns: INPUTS_EACH })
    .map((args) => [name, ...args.map((arg) => `"${arg.replace(/["\n]/g, '\r')}"`)].join(' '));
}

/** Runs every command of the built server, slowly enough for the throttle. Gives the chat's replies. */
async function runAll(town, { player }, seed) {
  const replies = [];
  player.onNet('chat:addMessage', ({ args }) => replies.push(args[1]));
  const scripts = Object.entries(town.spy('commands')).map(([name, { length }], index) =>
    linesFor(name, length, seed * 100 + index),
  );
  for (let round = 0; round < INPUTS_EACH; round++) {
    for (const lines of scripts) player.command(lines[round]);
    await town.advance(100);
  }
  await town.advance(SAVED_MS);
  return { replies, count: scripts.length * INPUTS_EACH };
}

test("no command of the server's runs for a player without its ACE", async () => {
  const town = await startTown();
  const bystanders = await addBystanders(town);
  const cheat = await town.joinCheat();
  await town.advance(SAVED_MS);
  const [before, saved] = [bystanders.state(), town.saved('')];
  const { replies, count } = await runAll(town, cheat, 1);
  expect(replies).toEqual([]);
  expect(town.saved('')).toEqual(saved);
  // FiveM's own words, since every command is registered as restricted.
  expect(town.hostLines().filter((line) => line.startsWith('Access denied'))).toHaveLength(count);
  await expectNoHarm(town, bystanders, before);
});

test('with every ACE, no arguments make a command fail, or put markup in the chat', async () => {
  const town = await startTown();
  const admin = await town.joinCheat();
  town.command(`add_ace player.${admin.player.id} command allow`);
  const { replies, count } = await runAll(town, admin, 2);
  expect(replies.length).toBeGreaterThan(0.9 * count);
  expect(replies.filter((text) => /\p{Cc}|\^\d/u.test(text))).toEqual([]);
  expect(town.spy('refusals').invalid).toBeLessThan(0.8 * count);
  expect(town.spy('isPolluted')).toBe(false);
  // `spy` gives JSON, in which a number that is not finite is null.
  for (const { Position } of Object.values(town.spy('entities')))
    expect(Object.values(Position ?? {})).not.toContain(null);
});

test("the client's own commands take any arguments", async () => {
  const town = await startTown({ convars: {} });
  const bystanders = await addBystanders(town);
  const cheat = await town.joinHonest({ ...SQUARE, x: 500 });
  const [before, held] = [bystanders.state(), cheat.inventory()];
  const scripts = [...cheat.client.commands.handlers.keys()].map((name, index) => linesFor(name, 1, 300 + index));
  expect(scripts.length).toBeGreaterThan(0);
  for (let round = 0; round < INPUTS_EACH; round++) {
    for (const lines of scripts) cheat.player.command(lines[round]);
    await town.advance(50);
  }
  expect(cheat.components().Player.locale).toMatch(/^[a-z]{2,3}(_\w{2,4})?$/);
  expect(cheat.inventory()).toEqual(held);
  await expectNoHarm(town, bystanders, before);
});

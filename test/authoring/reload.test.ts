import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NO_CHECKS } from '../spawning/support.ts';
import { joinTalker } from '../support/dialogue.ts';
import { npc, startUri } from '../support/uri.ts';
import { box, entry } from '../support/world.ts';

const ada = (line) =>
  npc({ interaction: `getGlobalState n n;\nsetGlobalState n {($n or 0) + 1};\ntell "${line} $n";\ntell Bye` });
const bo = (line = 'One') => npc({ name: 'bo', at: '50 0 31 0', interaction: `tell ${line};\ntell Two` });

async function start(source = ada('Hello') + bo(), options = {}) {
  const world = await startUri(source, { spawns: [entry()], server: NO_CHECKS, ...options });
  /** Gives what the command said, and how many ticks it took. */
  async function save(files) {
    for (const [name, data] of Object.entries(files)) {
      if (data === undefined) rmSync(join(world.content, name));
      else writeFileSync(join(world.content, name), typeof data === 'string' ? data : JSON.stringify(data));
    }
    let outcome: object | undefined;
    const stop = world.host.on('tallgrass:contentReloaded', (given) => (outcome = given));
    world.command('reloadContent');
    let ticks = 0;
    for (; !outcome; ticks++) await world.advance(50);
    stop();
    const said = world.host.logs.at(-1).text;
    await world.advance(1200);
    return { ...outcome, said, ticks };
  }
  return Object.assign(world, { save });
}

test('only what changed is replaced: wild Pokémon, states and another talk go on', async () => {
  const world = await start();
  const [first, second] = [await joinTalker(world), await joinTalker(world, { x: 49 })];
  expect(await first.play()).toEqual(['Hello nil', 'Bye']);
  await second.talk();
  const wild = [...world.alive.keys()];
  // Moving bo down the file is no change to bo.
  await world.save({ 'town.uri': `\n\n${ada('Howdy')}${bo()}` });
  expect(await first.play()).toEqual(['Howdy 1', 'Bye']);
  expect((await second.answer()).text).toBe('Two');
  expect([wild.length > 0, [...world.alive.keys()], world.despawned]).toEqual([true, wild, []]);
});

test('a talk with an NPC that changed ends and frees the focus, and a deleted file takes its NPCs', async () => {
  const world = await start();
  const talker = await joinTalker(world, { x: 49 });
  await talker.talk();
  await world.save({ 'town.uri': bo('Uno') });
  expect([talker.line(), talker.client.focus.keyboard]).toEqual([undefined, false]);
  await world.save({ 'town.uri': undefined });
  expect(talker.prompted()).toBeUndefined();
});

test.each([
  ['an error', `${ada('Howdy')}NPC\nname broken`],
  ['nothing in it', ''],
])('a file with %s keeps its last good version, until it is mended', async (_, source) => {
  const world = await start();
  const talker = await joinTalker(world);
  for (let again = 0; again < 2; again++) {
    const { said, diagnostics } = await world.save({ 'town.uri': source });
    expect(said).toContain('The last good version stays for town.uri');
    expect(diagnostics).not.toEqual([]);
  }
  expect((await talker.play())[0]).toBe('Hello nil');
  await world.save({ 'town.uri': ada('Mended') });
  expect((await talker.play())[0]).toBe('Mended 1');
});

test('spawn tables, zones and settings take effect, for a player who is standing still', async () => {
  const world = await start();
  const entered = [];
  world.host.on('tallgrass:zoneEntered', ({ zone }) => entered.push(zone));
  const { client } = world.session.join({ x: 0, y: 0 });
  await world.advance(2000);
  world.command('despawnPokemon all');
  await world.save({
    'pokemon-spawn.json': [entry(4)],
    'zones.json': [box('new', [-9, -9, 9, 9])],
    'onlyserverconfig.json': { spawnRandomPeriod: 0.02 },
    'config.json': { bodies: { range: 400 }, weather: { weatherSet: [] } },
  });
  world.command('spawnPokemon mew 5 290 0');
  await world.advance(10_000);
  expect(entered).toEqual(['new']);
  expect(new Set([...world.alive.values()].map(({ species }) => species))).toEqual(new Set(['mew', 'charmander']));
  expect(client.peds.some(({ position }) => position.x > 280)).toBe(true);
});

test('a zone that is only renamed is left and entered', async () => {
  const world = await start(bo(), { zones: [box('old', [-9, -9, 9, 9])] });
  world.session.join({ x: 0, y: 0 });
  await world.advance(2000);
  const heard = [];
  for (const event of ['zoneLeft', 'zoneEntered']) world.host.on(`tallgrass:${event}`, ({ zone }) => heard.push(zone));
  await world.save({ 'zones.json': [box('new', [-9, -9, 9, 9])] });
  expect(heard).toEqual(['old', 'new']);
});

test('a large reload is spread over many ticks', async () => {
  const crowd = (line) =>
    Array.from({ length: 2000 }, (_, index) =>
      npc({ name: `n${index}`, at: `${index} 900 31 0`, interaction: `tell ${index ? 'Hi' : line}` }),
    ).join('');
  const world = await start(crowd('Old'));
  expect((await world.save({ 'town.uri': crowd('New') })).ticks).toBeGreaterThan(50);
});

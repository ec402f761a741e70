import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openMenus, startLua } from './support.ts';

const FOLDER = 'examples/lua-encounter';

/** The example as it is. The host's `DrawRect` draws nothing, so a script of the test's own notes the last. */
async function start(level = 1) {
  const read = (file) => [file, readFileSync(`${FOLDER}/${file}`, 'utf8')];
  const files = Object.fromEntries(['fxmanifest.lua', 'server.lua', 'client.lua', 'shared/rules.lua'].map(read));
  files['fxmanifest.lua'] += "client_script 'screen.lua'";
  files['screen.lua'] = `function DrawRect(...) drawn = { ... } end
    exports('drawn', function() local last = drawn drawn = nil return last end)`;
  const world = await startLua({ later: { example: { files } } });
  const { lua, client, advance } = world;
  const spawn = (x, options = '') =>
    lua(`return tallgrass:spawnPokemon('bulbasaur', vec3(${x}, 0, 30), { level = ${level}, ${options} })`);
  const page = await openMenus(client, advance);
  async function approach() {
    await advance(600);
    client.pressKey('F1');
    await advance(100);
    await page.pick('Approach the Pokémon');
  }
  return {
    ...world,
    page,
    spawn,
    approach,
    heard: world.listen('encounterStarted', 'encounterEnded'),
    party: () => lua('return tallgrass:getParty(1)').map(({ species }) => species),
    drawn: () => client.callExport('example', 'drawn'),
  };
}

test.each([
  [1, 0, 'It joins you!', ['bulbasaur']],
  [100, 0, 'It ran away.', []],
  [1, 1, 'You leave it be.', []],
])('at level %i, choice %i ends in "%s"', async (level, choice, ending, members) => {
  const { spawn, approach, page, party, host, drawn, advance } = await start(level);
  spawn(3);
  await approach();
  expect(page.shown['list-menu'].menus[0].label).toBe('A wild Bulbasaur');
  expect([...host.oneSync.peds]).toHaveLength(1);
  const [x, , width] = drawn();
  expect(x - width / 2).toBeCloseTo(0.35);
  await page.answer('list-menu', [0, choice]);
  expect([page.toasts(), party(), page.shown]).toEqual([[`info: ${ending}`], members, {}]);
  drawn();
  await advance(100);
  expect(drawn()).toBeNull();
});

test('it flees from a player who dithers, and a restart of Tallgrass strands nobody', async () => {
  const { spawn, approach, page, advance, host, client } = await start();
  spawn(3);
  await approach();
  await advance(15_000);
  expect([page.toasts(), page.shown]).toEqual([['info: It ran away.'], {}]);

  spawn(3);
  await approach();
  host.restart('tallgrass');
  await advance(2500);
  const { shown, pick } = await openMenus(client, advance);
  spawn(3);
  await advance(600);
  client.pressKey('F1');
  await advance(100);
  await pick('Approach the Pokémon');
  expect(shown).toHaveProperty('list-menu');
});

test('the server believes nothing that a client says', async () => {
  const { spawn, player, advance, heard, party, session } = await start();
  const send = async (from, event, value, wait = 2100) => {
    from.emitNet(`lua-encounter:${event}`, value);
    await advance(wait);
  };
  for (const id of [spawn(80), spawn(1, 'bucket = 1'), 'x', {}, null, 1.5]) await send(player, 'approach', id);
  await send(player, 'choose', 'befriend');
  expect(heard()).toEqual([]);

  const other = session.join({ x: 1, y: 1 });
  await advance(1000);
  const id = spawn(2);
  await send(player, 'approach', id, 100);
  await send(other, 'approach', id);
  await send(other, 'choose', 'befriend');
  await send(player, 'approach', spawn(1));
  player.position.x = 60;
  await advance(600);
  await send(player, 'choose', 'befriend');
  expect(heard()).toMatchObject([
    ['encounterStarted', { id, player: player.id }],
    ['encounterEnded', { id, outcome: 'released' }],
  ]);
  expect(party()).toEqual([]);
});

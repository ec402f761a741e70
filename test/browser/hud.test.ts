import { expect, it, onTestFinished } from 'vitest';
import { PokemonSpawned } from '../../components/pokemon.ts';
import { startSession } from '../../sim/session.ts';
import { HAS_CHROMIUM_103 } from '../support/browser.ts';
import { openNui } from '../support/nui.ts';
import { meadow } from './support.ts';

async function start(content = meadow()) {
  const session = await startSession({ content, seed: 1 });
  onTestFinished(() => {
    const failures = session.failures();
    session.close();
    expect(failures).toEqual([]);
  });
  const spawned = [];
  session.on(PokemonSpawned, (event) => spawned.push(event));
  const join = () => session.join({ x: -430, y: 1130 });
  const player = join();
  await session.advance(500);

  /** Waits for the one Pokémon that the meadow holds, and puts the players 20 m south of it. */
  async function meet(...players) {
    for (let seconds = 0; spawned.length === 0 && seconds < 300; seconds++) await session.advance(1000);
    const [pokemon] = spawned;
    for (const { position } of players) Object.assign(position, { x: pokemon.x, y: pokemon.y - 20 });
    await session.advance(3000);
    return pokemon;
  }
  return { session, host: session.host, player, join, meet };
}

it('follows a Pokémon from a content file to two peds and a row, and out again', async () => {
  const { session, host, player, join, meet } = await start();
  const players = [player, join()];
  const nui = await openNui(player, session);
  if (HAS_CHROMIUM_103) expect(await nui.page.evaluate(() => navigator.userAgent)).toContain('Chrome/103.');
  expect(await nui.page.evaluate(() => location.origin)).toBe('https://cfx-nui-tallgrass');

  const pokemon = await meet(...players);
  await nui.advance(50);
  for (const { client } of players) {
    expect(client.peds.map(({ model }) => model)).toEqual(['a_c_deer']);
    const { x, y } = client.peds[0].position;
    expect(Math.hypot(x - pokemon.x, y - pokemon.y)).toBeLessThan(10);
  }
  expect(await nui.texts('.pokemon-label, .pokemon-level, .pokemon-kind')).toEqual([
    '7',
    'Sproutling',
    'Grass · Tier B',
  ]);
  expect(await nui.texts('.plate-label, .plate-level')).toEqual(['Sproutling', 'Lv 7 · B']);
  expect((await nui.texts('.pokemon-distance'))[0]).toMatch(/^(15|20|25) m N$/);

  host.command(`despawnPokemon ${pokemon.id}`);
  await nui.advance(1000);
  expect(players.map(({ client }) => client.peds)).toEqual([[], []]);
  expect(await nui.texts('.pokemon')).toEqual([]);
});

it('shows the state after a late load, and again after a reload', async () => {
  const { session, host, player, meet } = await start();
  await meet(player);
  host.command('setWeather RAIN');
  await session.advance(500);
  const nui = await openNui(player, session);
  await nui.advance(50);
  expect(await nui.texts('.weather, .pokemon-label')).toEqual(['Rain', 'Sproutling']);
  await nui.reload();
  await nui.advance(50);
  expect(await nui.texts('.weather, .pokemon-label')).toEqual(['Rain', 'Sproutling']);
});

it('keeps asking for its state until the client answers', async () => {
  const { session, player } = await start();
  const nui = await openNui(player, session);
  await nui.page.route('https://tallgrass/ready', (route) => route.abort(), { times: 2 });
  await nui.reload();
  await nui.advance(50);
  expect(await nui.texts('.place, .biomes')).toEqual(['Old Orchard', 'Meadow']);
});

it('runs the clock without a message', async () => {
  const { session, host, player } = await start(meadow({ spawns: false }));
  const nui = await openNui(player, session);
  host.command('setTime 23:58');
  await nui.advance(1000);
  await expect.poll(() => nui.texts('.time')).toEqual(['23:58']);
  const { messagesSent } = player.client.nui('tallgrass');
  await nui.advance(10_000);
  await expect.poll(() => nui.texts('.time'), { timeout: 10_000 }).toEqual(['00:03']);
  expect(player.client.nui('tallgrass').messagesSent).toBe(messagesSent);
});

it('keeps text from content as text, within its card, on a transparent page', async () => {
  const label = '<img src=x onerror="document.title=1">';
  const zone = `<b>${'Long '.repeat(10)}</b>`;
  const { session, player, meet } = await start(meadow({ label, zone }));
  const nui = await openNui(player, session);
  await nui.advance(1000);
  expect(await nui.texts('.place')).toEqual([zone]);
  await meet(player);
  await nui.advance(50);
  expect(await nui.texts('.pokemon-label')).toEqual([label]);
  expect(await nui.texts('img, b')).toEqual([]);
  const look = await nui.page.evaluate(() => ({
    overflows: [...document.querySelectorAll('.hud, .hud-card')].some((card) => card.scrollWidth > card.clientWidth),
    backgrounds: [document.documentElement, document.body].map((one) => getComputedStyle(one).backgroundColor),
  }));
  expect(look).toEqual({ overflows: false, backgrounds: ['rgba(0, 0, 0, 0)', 'rgba(0, 0, 0, 0)'] });
});

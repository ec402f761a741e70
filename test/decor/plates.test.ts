import { expect, test } from 'vitest';
import { Decor } from '../../sim/host/natives/client/decor.ts';
import { GameMenus } from '../../sim/host/natives/client/dialogue.ts';
import { Display } from '../../sim/host/natives/client/display.ts';
import { createProjection } from '../../systems/client/plates/projection.ts';
import { startMenus } from '../menus/support.ts';
import { NO_CHECKS, NO_CHUNKS } from '../spawning/support.ts';
import { openNui } from '../support/nui.ts';
import { npc, startUri } from '../support/uri.ts';
import { startWorld } from '../support/world.ts';

const point = ([x, y, z]) => ({ x, y, z });
const FAR = [[2731.538, 4693.892, 44.477], [0.0152, -0.5873, -167.2504], 50, 1920 / 1057];

test.each([
  [[0, 0, 0], [0, 0, 0], 50, 16 / 9, [2, 10, 1], [0.62063, 0.39277]],
  [[0, 0, 0], [0, 0, 0], 50, 16 / 9, [0, -5, 0], undefined],
  [[100, 200, 30], [-20, 10, 90], 45, 3440 / 1440, [85, 203, 27], [0.58531, 0.27672]],
  [...FAR, [2959.801, 4469.846, 46.052], [0.11986, 0.48693]],
  [...FAR, [2604.846, 4285.973, 42.932], [0.84081, 0.51111]],
])('a camera at %o turned %o projects as the game does', (position, [pitch, roll, yaw], fov, aspect, at, expected) => {
  const projected = createProjection({ position: point(position), pitch, roll, yaw, fov }, aspect)(point(at));
  expect(projected).toEqual(expected && { x: expect.closeTo(expected[0], 4), y: expect.closeTo(expected[1], 4) });
});

/** Natives and messages per frame, for a client among Pokémon at these points. */
async function measure(points) {
  const world = await startWorld({ server: { ...NO_CHECKS, ...NO_CHUNKS } });
  const { client } = world.session.join({ x: 0, y: 0 });
  for (const [x, y] of points) world.command(`spawnPokemon bulbasaur 5 ${x} ${y}`);
  await world.advance(500);
  const page = client.nui('tallgrass');
  const plateFrames = [];
  let [visible, visibleFrames] = [0, 0];
  page.listen(({ channel, data }) => {
    if (channel !== 'plates') return;
    visible = data.length;
    plateFrames.push(client.frames);
  });
  page.post('ready', '{}');
  await world.advance(4000);
  const before = { frames: client.frames, natives: client.nativeCalls, messages: page.messagesSent };
  for (let frame = 0; frame < 600; frame++) {
    await world.advance(1000 / 60);
    visibleFrames += visible;
  }
  const frames = client.frames - before.frames;
  expect(new Set(plateFrames).size).toBe(plateFrames.length);
  return {
    peds: client.peds.length,
    natives: (client.nativeCalls - before.natives) / frames,
    messages: page.messagesSent - before.messages,
    plates: visibleFrames / frames,
  };
}

test('a client with nothing near makes under one native call a frame, and sends the page nothing', async () => {
  const { natives, messages } = await measure([]);
  expect(natives).toBeLessThan(1);
  expect(messages).toBe(0);
});

test.each([[1], [-1]])(
  'among 32 bodies it makes at most ten calls a frame, and one per visible plate (side %d)',
  async (side) => {
    const { peds, natives, plates } = await measure(
      Array.from({ length: 32 }, (_, index) => [(index % 3) - 1, side * (14 + index)]),
    );
    expect([peds, plates > 4]).toEqual([32, side === 1]);
    expect(natives).toBeLessThanOrEqual(10 + plates);
  },
);

test('in the page, plates follow their peds, stay text, and go behind a wall', async () => {
  const world = await startUri(npc({ at: '0 10 31 0', more: 'label "<b>Ada</b>"', behaviour: 'say "<img src=x>"' }));
  const player = world.session.join({ x: 0, y: 0 });
  await world.advance(500);
  const nui = await openNui(player, world);
  world.command('spawnPokemon pikachu 7 0 15');
  await nui.advance(3000);
  expect(await nui.texts('.plate')).toEqual(['<img src=x><b>Ada</b>', 'PikachuLv 7']);
  const centre = () =>
    nui.page
      .evaluate(() => document.querySelector('.plate').getBoundingClientRect().toJSON())
      .then(({ left, width }) => left + width / 2);
  expect(await centre()).toBeCloseTo(960, -1);
  const ada = player.client.peds.find(({ model }) => model.startsWith('a_f'));
  ada.place({ ...ada.position, x: 2 });
  await nui.advance(50);
  expect(await centre()).toBeCloseTo(960 + (2 / 14) * 1158, -1);
  player.client.part(Decor).hidden.add(ada.handle);
  await nui.advance(1000);
  expect(await nui.texts('.plate-label')).toEqual(['Pikachu']);
});

test('a plate follows a forced aspect, and hides under a panel and in the pause menu', async () => {
  const { lua, client, page, until } = await startMenus({ source: npc({ at: '-7 10 31 0' }) });
  const centres = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('.plate')]
        .filter((one) => getComputedStyle(one).opacity === '1' && getComputedStyle(one).visibility === 'visible')
        .map((one) => one.getBoundingClientRect().left + one.offsetWidth / 2),
    );
  await until(centres).toEqual([expect.closeTo(960 - 1158 / 2, -1)]);
  client.part(Display).aspect = 4 / 3;
  await until(centres).toEqual([expect.closeTo(960 - (1158 / 2) * (4 / 3), -1)]);
  lua(`COMPONENTS.InfoOverlay:Show('Tall', ('line<br>'):rep(8))`);
  await until(centres).toEqual([]);
  lua('COMPONENTS.InfoOverlay:Close()');
  await until(centres).toHaveLength(1);
  client.part(GameMenus).isPaused = true;
  await until(centres).toEqual([]);
});

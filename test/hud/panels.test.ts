import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { GameMenus } from '../../sim/host/natives/client/dialogue.ts';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { startMenus } from '../menus/support.ts';
import { addon } from '../support/addon.ts';
import { npc } from '../support/uri.ts';

const extras = addon({
  ui: `const { h } = require('preact');
    const hud = (name, hudPosition, hudPriority) => ({ name, hudPosition, hudPriority, hudGroup: 'extras', panel: () => h('div', { class: 'card extra' }, name) });
    window.showExtras = (isVisible) => require('tallgrass/ui').setHudGroupVisible('extras', isVisible);
    exports.default = { name: 'extras', huds: [
      hud('far', 'bottom-left', 1), hud('near', 'bottom-left', 2), hud('a', 'top-left'), hud('b', 'top-right'), hud('c', 'bottom-right'), hud('d', 'center-right'),
    ] };`,
});
const NOTICES = `
COMPONENTS.InfoOverlay:Show('Controls', ('Hold {keybind}Shift{/keybind} to sprint<br>'):rep(5))
COMPONENTS.Action:Show('Press {keybind}E{/keybind} to enter or {keybind}G{/keybind} to knock')
for n = 1, 5 do COMPONENTS.Notification:Info('Notification ' .. n, 600000) end`;
const PANELS = ['a', 'action', 'b', 'c', 'd', 'far', 'info', 'near', 'nearby', 'notifications', 'surroundings'];
const SCREENS = [
  [1920, 1080],
  [3440, 1440],
  [1280, 960],
  [3840, 2160],
].flatMap((size) => [1, 0.9].map((safeZone) => [...size, safeZone]));

/** The rectangles of the panels that show, and of the dialogue box and the menu, by name. */
const measure = (page) =>
  page.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll('.panel, .dialogue, .menu')]
        .filter((one) => getComputedStyle(one).opacity === '1' && getComputedStyle(one).visibility === 'visible')
        .map((one) => [one.dataset.name ?? one.classList[1], one.getBoundingClientRect().toJSON()]),
    ),
  );

function findFaults(rects, [width, height, safeZone]) {
  const margin = (1 - safeZone) / 2;
  const [left, top] = [Math.max(0, (width - (height * 16) / 9) / 2) + margin * width, margin * height];
  const minimap = { left, right: left + height / 4, top: height - top - height * 0.1778, bottom: height - top };
  return Object.entries(rects).flatMap(([name, a]) => [
    ...(a.left < left || a.top < top || a.right > width - left || a.bottom > height - top
      ? [`${name} is outside`]
      : []),
    ...Object.entries({ ...rects, minimap })
      .filter(([, b]) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map(([other]) => `${name} is on ${other}`),
  ]);
}

test.each([
  ['prompt', () => {}],
  ['dialogue', ({ client }) => client.pressKey('E')],
  [
    'menu',
    ({ lua }) => lua('local all = {} for n = 1, 40 do all[n] = { label = n } end COMPONENTS.ListMenu:Show(all)'),
  ],
])('with everything showing and the %s, nothing overlaps or leaves the safe zone on any screen', async (name, open) => {
  const source = npc({ at: '1 0 31 0', interaction: 'ask "Which way?" North South East West' });
  const game = await startMenus({ source, resources: { extras } });
  for (let index = 0; index < 8; index++) game.command(`spawnPokemon bulbasaur 5 ${index} 20`);
  game.lua(NOTICES);
  await game.sees('.prompt', 'E Talk to ada');
  open(game);
  for (const screen of SCREENS) {
    await game.setScreen(...screen);
    const read = async () => {
      const rects = await measure(game.page);
      return { screen, missing: [...PANELS, name].filter((one) => !rects[one]), faults: findFaults(rects, screen) };
    };
    await game.until(read).toEqual({ screen, missing: [], faults: [] });
  }
});

test('panels stack by priority above the minimap, follow its move, and hide by group and in the pause menu', async () => {
  const { lua, client, page, until } = await startMenus({ resources: { extras } });
  const names = async () => Object.keys(await measure(page)).sort();
  await until(names).toContain('near');
  const { near, far } = await measure(page);
  expect([far.bottom < near.top, near.bottom < 1080 - 192, near.bottom > 1080 - 230]).toEqual([true, true, true]);
  lua('exports.tallgrass:MoveMinimapComponent(0.4, 0, 1)');
  await until(async () => (await measure(page)).near.bottom).toBeGreaterThan(1050);
  await page.evaluate(() => window.showExtras(false));
  await until(names).toEqual(['surroundings']);
  await page.evaluate(() => window.showExtras(true));
  client.part(GameMenus).isPaused = true;
  await until(names).toEqual([]);
  client.part(GameMenus).isPaused = false;
  await until(names).toHaveLength(7);
});

test("the page's JavaScript is under 50 kB gzipped", () => {
  const folder = join(PACKAGE_ROOT, 'dist/ui/assets');
  const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
  const bytes = scripts.reduce((sum, file) => sum + gzipSync(readFileSync(join(folder, file))).length, 0);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(50_000);
});

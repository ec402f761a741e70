import { expect, test } from 'vitest';
import { createAnchors } from '../../components/hud/index.ts';
import { Display } from '../../sim/host/natives/client/display.ts';
import { startCallers, startMenus } from '../menus/support.ts';
import { addon } from '../support/addon.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 4));
const HOME = near([-0.0045, 0.002, 0.15, 0.188888]);

test("Lua gets Aesir's exports for the screen as it is now", async () => {
  const { lua, client, advance } = await startCallers();
  const corner = `local a = exports.tallgrass:GetAnchorScreenCoords('R', 'B', 0.01, 0.01, 0.2, 0.05) return { a.LeftX, a.TopY, a.Width }`;
  expect(lua(corner)).toEqual(near([0.79, 0.94, 0.2]));
  const screen = { width: 3440, height: 1440, safeZone: 0.9 };
  Object.assign(client.part(Display), screen);
  await advance(1100);
  expect(lua(corner)).toEqual(near([0.66581, 0.89, 0.14884]));
  expect(lua(`return exports.tallgrass:GetAnchorResolutionCoords('c', 't', 0, 0, 344, 144).LeftX`)).toBeCloseTo(0.45);
  expect(lua('return exports.tallgrass:GetMinSafeZoneForScaleformMovies(4 / 3)')).toEqual(
    near([0.1625, 0.05, 0.8375, 0.95]),
  );
  const converters = Object.entries(createAnchors(screen)).filter(([name]) => name.startsWith('Convert'));
  expect(converters).toHaveLength(11);
  for (const [name, convert] of converters)
    expect(lua(`return exports.tallgrass:${name}(-3, 0.5)`)).toEqual(convert(-3, 0.5));

  // Minimised.
  Object.assign(client.part(Display), { width: 0, height: 0 });
  await advance(1100);
  expect(lua(corner)).toEqual(near([0.66581, 0.89, 0.14884]));
});

test('the latest move of the minimap holds until its resource stops, and the radar is rebuilt once for each', async () => {
  const { lua, host, client, advance } = await startCallers();
  const display = client.part(Display);
  const move = (from, given) => lua(`return exports.tallgrass:MoveMinimapComponent(${given}).LeftX`, from);
  expect(move('shop', '0.3, 0')).toBeCloseTo(0.2955);
  move('shop', '0.1, -0.2, 2');
  expect([display.minimap.size, display.isBigmapOpen]).toEqual([6, true]);
  await advance(200);
  move('shop', '0.1, -0.2, 2');
  expect(display.isBigmapOpen).toBe(false);
  move('bank', '0.5, 0, 1');
  expect(display.minimap.get('minimap')[0]).toBeCloseTo(0.4955);
  host.stop('bank');
  await advance(500);
  expect(display.minimap.get('minimap')).toEqual(near([0.091, -0.196, 0.3, 0.377776]));
  host.stop('shop');
  await advance(500);
  expect([display.minimap.get('minimap'), display.isBigmapOpen]).toEqual([HOME, false]);
});

test.each([
  ['moved', 'exports.tallgrass:MoveMinimapComponent(0.1, 0, 1)', HOME],
  ['never touched', '', undefined],
])('when Tallgrass stops, a minimap that was %s is as the game had it', async (_, code, expected) => {
  const { lua, host, client, advance } = await startCallers();
  lua(code);
  host.stop('tallgrass');
  await advance(500);
  const { minimap, isBigmapOpen } = client.part(Display);
  expect([minimap.get('minimap'), isBigmapOpen]).toEqual([expected, false]);
});

test('a HudAnchor gets a HudRect, which follows the anchor and the screen into the page', async () => {
  const gauge = addon({
    client: `const { HudAnchor } = require('tallgrass');
      let entity;
      exports.default = {
        name: 'gauge',
        onReady(world) {
          entity = world.spawn(HudAnchor.with({ alignX: 'R', alignY: 'B', x: 0.01, y: 0.01, width: 0.2, height: 0.05 }));
          world.service(require('tallgrass/client').Hud).moveMinimap(world, 0.1, 0);
        },
        exports: [
          { name: 'inPixels', run: (world) => world.set(entity, HudAnchor, { unit: 'pixels', x: 0, y: 0, width: 128, height: 96 }) },
          { name: 'unanchor', run: (world) => void world.remove(entity, HudAnchor) },
        ],
      };`,
    ui: `function panel() {
        const rect = require('tallgrass/ui').useSingle(require('tallgrass').HudRect);
        return rect && require('preact').h('output', {}, [rect.left, rect.top, rect.width].map((one) => one.toFixed(3)).join(' '));
      }
      exports.default = { name: 'gauge', huds: [{ name: 'gauge', panel }] };`,
  });
  const { client, host, sees, until, setScreen } = await startMenus({ resources: { gauge } });
  await sees('output', '0.790 0.940 0.200');
  await setScreen(1280, 960, 0.9);
  await sees('output', '0.670 0.890 0.267');
  client.callExport('tallgrass', 'inPixels');
  await sees('output', '0.850 0.850 0.100');
  client.callExport('tallgrass', 'unanchor');
  await sees('output');
  const minimap = () => client.part(Display).minimap.get('minimap');
  expect(minimap()[0]).toBeCloseTo(0.0955);
  host.stop('gauge');
  await until(minimap).toEqual(HOME);
});

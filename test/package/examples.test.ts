import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startWorld as startTestWorld } from 'tallgrass/testing';
import { expect, onTestFinished, test } from 'vitest';
import { listResourceFiles } from '../../cli/resource-files.ts';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { openNui } from '../support/nui.ts';
import { startWorld } from '../support/world.ts';
import { build, typecheck, writeAddon } from './support.ts';

function buildExample(name) {
  const root = join(PACKAGE_ROOT, 'examples', name);
  const files = listResourceFiles(root, ['.']).map((path) => [path, readFileSync(join(root, path))]);
  const folder = writeAddon(Object.fromEntries(files), ['preact', '@citizenfx']);
  typecheck(folder);
  return build(folder);
}

test('motd greets each player once', async () => {
  const world = await startTestWorld({ addons: [buildExample('motd')], convars: { motd: 'Tea at five' } });
  onTestFinished(() => world.close());
  const players = [await world.join(), await world.join()];
  await world.advance(3000);
  expect(players.map((player) => player.chat())).toEqual([['Tea at five'], ['Tea at five']]);
  expect(world.failures()).toEqual([]);
});

test('hunger starts as content says, grows, and shows in the HUD', async () => {
  const world = await startWorld({ addons: [buildExample('hunger')] });
  const player = world.session.join({ x: 0, y: 0 });
  await world.advance(1000);
  const nui = await openNui(player, world);
  await nui.advance(1000);
  expect(await nui.texts('.hunger')).toEqual(['Hunger 20%']);
  await nui.advance(20_000);
  expect(await nui.texts('.hunger')).toEqual(['Hunger 22%']);
  // Its CSS is nested, which FiveM's browser cannot read as written.
  expect(await nui.page.evaluate(() => document.querySelector('.hunger-bar').offsetHeight)).toBeGreaterThan(0);
  expect(world.session.diagnostics).toEqual([]);
});

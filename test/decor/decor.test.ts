import { expect, test } from 'vitest';
import { Decor } from '../../sim/host/natives/client/decor.ts';
import { npc, startUri } from '../support/uri.ts';

const SIGN = 'OBJECT\nname sign\nmodel prop_sign_road_01a\nposition 0 10 30 45\n';

async function start(source, options) {
  const world = await startUri(source, options);
  const player = world.session.join({ x: 0, y: 0 });
  await world.advance(3000);
  return { ...world, player, decor: player.client.part(Decor), props: () => [...player.client.pool.others.values()] };
}

test('an OBJECT is a frozen prop while the player is near, and comes back when deleted', async () => {
  const { advance, player, props } = await start(SIGN);
  expect(props()).toMatchObject([
    { model: 'prop_sign_road_01a', heading: expect.closeTo(45), flags: { frozen: true } },
  ]);
  player.client.deletePed(props()[0].handle);
  await advance(2000);
  expect(props()).toHaveLength(1);
  player.position.x = 190;
  await advance(2000);
  expect([props(), player.client.models.requested.size]).toEqual([[], 0]);
});

test('a model that does not exist is reported once', async () => {
  const { advance, host, props } = await start(SIGN.replace('prop_sign_road_01a', 'teapot'));
  await advance(70_000);
  expect([props(), host.logs.filter(({ text }) => text.includes('"teapot"')).length]).toEqual([[], 1]);
});

test("a blip shows from anywhere, as plain text in the player's language, in its own bucket", async () => {
  const files = { 'town.en.uriloc': 'shop: "~r~Shop"', 'town.es.uriloc': 'shop: "Tienda"' };
  const { advance, player, decor } = await start(npc({ at: '3000 0 31 0', more: 'blip .shop 52 2' }), { files });
  const blips = () => [...decor.blips.values()];
  expect(blips()).toMatchObject([{ name: 'rShop', sprite: 52, colour: 2, position: { x: expect.closeTo(3000) } }]);
  player.command('tallgrassLanguage es');
  await advance(1000);
  expect(blips()).toMatchObject([{ name: 'Tienda' }]);
  player.bucket = 1;
  await advance(1000);
  expect(blips()).toEqual([]);
});

test('a marker is drawn while near, and a stop takes everything away', async () => {
  const marked = npc({ more: 'blip Ada 1 0\nmarker 1 10 0 30 2 2 1 0 0 0 0 0 0 255 0 0 100 false false false' });
  const { advance, host, player, decor, props } = await start(marked + SIGN);
  expect(decor.markers).toMatchObject([
    { type: 1, rgba: [255, 0, 0, 100], scale: [2, 2, 1].map((size) => expect.closeTo(size)) },
  ]);
  player.position.x = 80;
  await advance(1000);
  expect(decor.markers).toEqual([]);
  host.stop('tallgrass');
  await advance(200);
  expect([props(), decor.blips.size]).toEqual([[], 0]);
});

import { expect, test } from 'vitest';
import { npc } from '../support/uri.ts';
import { logging, stage } from './support.ts';

const GUARD = 'combatClosestPlayer 1';

test('only an NPC that may fight is networked, in place of its local body and while a player is near', async () => {
  const more = `${npc({ name: 'bo', at: '20 0 31 0' })}BEHAVIOURTREE\nname guard\nbehaviour\n    ${GUARD}\n`;
  const { oneSync, player, advance } = await stage('if false\n    do guard', { more });
  await advance(3000);
  expect(oneSync.peds).toMatchObject([{ position: { x: 10 } }]);
  expect(player.client.peds).toHaveLength(2);
  player.position.x = 300;
  await advance(2000);
  expect(oneSync.peds).toEqual([]);
  player.position.x = 0;
  await advance(3000);
  expect([oneSync.peds.length, player.client.peds.length]).toEqual([1, 2]);
});

test('past the cap an NPC keeps its local body and stays unfinished', async () => {
  const { oneSync, player, advance, results } = await stage(`getClosestPlayer p\n${logging('combat p')}`, {
    convars: { tallgrass_networked_per_area: 0 },
  });
  await advance(4000);
  expect([oneSync.peds.length, player.client.peds.length, results()]).toEqual([0, 1, '2']);
});

test('the cap counts each area by itself, and a place that comes free is taken', async () => {
  const guard = (name, x) => npc({ name, at: `${x} 0 31 0`, behaviour: GUARD });
  const more = guard('bo', 20) + guard('cy', 30) + guard('far', 2000);
  const { oneSync, player, join, advance } = await stage(GUARD, { more, convars: { tallgrass_networked_per_area: 2 } });
  join(1990);
  await advance(3000);
  const places = () => oneSync.peds.map(({ position }) => position.x).sort((a, b) => a - b);
  const before = places();
  expect([before.length, before[2], player.client.peds.length]).toEqual([3, 2000, 3]);
  oneSync.delete(oneSync.peds.find(({ position }) => position.x === before[0]));
  await advance(3000);
  expect(places()).toEqual([10, 20, 30, 2000].filter((x) => x !== before[0]));
  expect(player.client.peds).toHaveLength(3);
});

test.each([
  ['dies', (_world, ped) => Object.assign(ped, { isDead: true })],
  ['is deleted', ({ oneSync }, ped) => oneSync.delete(ped)],
  ['is reported far away', ({ player }, ped) => player.client.clones.of(ped).place({ x: 5000, y: 0, z: 31 })],
])('a ped that %s is replaced after a while', async (_name, harm) => {
  const world = await stage(GUARD);
  await world.advance(4000);
  harm(world, world.oneSync.peds[0]);
  await world.advance(10_000);
  expect(world.oneSync.peds.filter(({ isDead }) => !isDead)).toEqual([]);
  await world.advance(13_000);
  expect(world.oneSync.peds).toMatchObject([{ isDead: false, position: { x: 10 } }]);
  expect(world.player.client.peds).toHaveLength(1);
});

test('respawning and stopping leave no ped behind', async () => {
  const { oneSync, host, player, advance, command } = await stage(GUARD);
  await advance(3000);
  const [{ handle, netId }] = oneSync.peds;
  command('respawnNPC ada');
  await advance(2000);
  expect(oneSync.peds.map((ped) => [ped.handle === handle, ped.netId])).toEqual([[false, netId]]);
  host.stop('tallgrass');
  await advance(500);
  expect([oneSync.peds.length, player.client.peds.length]).toEqual([0, 0]);
});

test('a ped is in its bucket, and an add-on model needs the owner to vouch for it', async () => {
  const more = npc({ name: 'bo', more: 'bucket 7', behaviour: GUARD }).replace('a_f_y_hiker_01', 'ranger');
  for (const [addons, model] of [
    [0, 'a_m_y_hipster_01'],
    [1, 'ranger'],
    ['true', 'ranger'],
  ]) {
    const { player, advance } = await stage('nothing', {
      more,
      models: ['ranger'],
      convars: { tallgrass_networked_addons: addons },
    });
    player.bucket = 7;
    await advance(3000);
    expect(player.client.peds.map((ped) => ped.model)).toEqual([model]);
  }
});

test('a long jump by its tree is not taken for a lie', async () => {
  const { oneSync, advance } = await stage(`${GUARD}\nwait 2000\n    setCoords -140 0 31`);
  await advance(8000);
  expect(oneSync.peds).toMatchObject([{ position: { x: -140 } }]);
});

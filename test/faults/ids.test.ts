import { expect, test } from 'vitest';
import { startApp } from '../ecs/support.ts';
import { luaResource, spawnAt } from '../game/support.ts';
import { addon } from '../support/addon.ts';
import { expectSurvived, startPlay } from './play-through.ts';

const LAST = 2 ** 31 - 1;
const HALF_WAY = 2 ** 30;

/** Stands for a billion entities that came and went: the count is put just short of the next half of its range. */
function spawnAcross(world, boundary, count) {
  world.ids.serial = boundary - 2;
  return Array.from({ length: count }, () => world.spawn());
}

test.each([
  ['server', 1],
  ['client', -1],
])("past 2^31 and 2^32 entities, a %s's ids fit 32 bits, and none is living or lately dead", (side, sign) => {
  const { world } = startApp([], { side });
  const ids = (...serials) => serials.map((serial) => sign * serial);
  const [lasting, longDead, latelyDead] = [world.spawn(), world.spawn(), world.spawn()];
  world.destroy(longDead);
  expect(spawnAcross(world, HALF_WAY, 3)).toEqual(ids(HALF_WAY - 1, HALF_WAY, HALF_WAY + 1));
  world.destroy(latelyDead);
  expect(spawnAcross(world, LAST + 1, 4)).toEqual(ids(LAST, 2, 4, 5));
  expect([world.exists(lasting), world.exists(latelyDead)]).toEqual([true, false]);

  expect(spawnAcross(world, HALF_WAY, 1)).toEqual(ids(HALF_WAY + 2));
  expect(spawnAcross(world, LAST + 1, 2)).toEqual(ids(3, 6));
  expect(world.entityCount).toBe(11);
});

test('the game is played across the wrap, and Lua gets every id as an integer', async () => {
  const server = `exports.default = { name: 'aged', onReady(world) {
    for (const serial of [${HALF_WAY - 1}, ${LAST - 2}]) {
      world.ids.serial = serial;
      world.destroy(world.spawn());
    }
  } }`;
  const listener = luaResource(
    "AddEventHandler('tallgrass:pokemonSpawned', function(spawn) print('id ' .. spawn.id) end)",
  );
  const play = await startPlay({ resources: { aged: addon({ server }), listener } });
  await expectSurvived(play);
  const id = spawnAt(play, { x: 30, y: 0 });
  expect(id).toBeLessThan(100);
  expect(play.host.logs.at(-1).text).toBe(`id ${id}`);
});

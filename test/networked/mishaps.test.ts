import { expect, test } from 'vitest';
import { joinTalker } from '../support/dialogue.ts';
import { npc, startUri } from '../support/uri.ts';
import { distance } from '../support/world.ts';
import { logging, stage } from './support.ts';

const MAY_FIGHT = 'if false\n    combatClosestPlayer\n';
const CAR = { x: 20, y: 0, z: 31 };

test('a walk that the game drops is given again', async () => {
  const { oneSync, player, advance, results } = await stage(MAY_FIGHT + logging('goToCoords 10 15 31'));
  await advance(4000);
  const [ped] = oneSync.peds;
  player.client.clones.forgetTask(ped);
  await advance(20_000);
  expect([results(), oneSync.peds[0].handle]).toEqual(['21', ped.handle]);
  expect(ped.position.y).toBeGreaterThan(14);
});

test('a ped that is stuck is made afresh at the end of its walk', async () => {
  const { oneSync, player, advance, results } = await stage(MAY_FIGHT + logging('goToCoords 10 40 31'));
  await advance(4000);
  player.client.peds[0].flags.frozen = true;
  await advance(8000);
  expect(results()).toBe('2');
  await advance(7000);
  expect(results()).toBe('21');
  expect(oneSync.peds).toMatchObject([{ position: { x: 10, y: 40 } }]);
});

test('a ped that is pushed round turns back', async () => {
  const { player, advance, results } = await stage(MAY_FIGHT + logging('lookCoords 10 -9 31'));
  await advance(4000);
  player.client.peds[0].face(0);
  await advance(6000);
  expect([results(), player.client.peds[0].heading]).toEqual(['2121', 180]);
});

test('a dead NPC neither talks nor behaves until it is replaced', async () => {
  const world = await startUri(npc({ interaction: 'tell Hi', behaviour: `${MAY_FIGHT}serverLog alive` }));
  const { talk, line, prompted } = await joinTalker(world);
  await world.advance(3000);
  expect((await talk()).text).toBe('Hi');
  world.host.oneSync.peds[0].isDead = true;
  await world.advance(2000);
  world.logged();
  expect([line(), prompted(), await talk()]).toEqual([undefined, undefined, undefined]);
  await world.advance(15_000);
  expect(world.logged()).toEqual([]);
  await world.advance(5000);
  expect(world.logged()).toContain('alive');
  expect((await talk()).text).toBe('Hi');
});

test('after a fight an NPC turns to whoever talks to it', async () => {
  const behaviour = 'globalCheck fought\n    set reach 15\n    set reach 0\ncombatClosestPlayer $reach';
  const world = await startUri(npc({ interaction: 'tell Hi', behaviour }));
  const { talk, client } = await joinTalker(world);
  await world.advance(3000);
  await talk();
  await world.advance(1000);
  expect(client.peds[0].heading).toBeCloseTo(90);
});

test('a locked drive whose vehicle is deleted starts over with another', async () => {
  const { oneSync, advance, results } = await stage(
    '*nothing;\ngetClosestVehicle car;\ndriveToCoords car 120 0 31 10 10;\nserverLog there',
  );
  const first = oneSync.addVehicle('adder', CAR);
  const second = oneSync.addVehicle('adder', { ...CAR, x: 50 });
  await advance(8000);
  oneSync.delete(first);
  await advance(25_000);
  expect(results()).toBe('there');
  expect(distance(second.position, { x: 120, y: 0 })).toBeLessThan(10);
});

test('a drive takes any speed, and arrives though its height is wrong', async () => {
  const { oneSync, advance, results } = await stage(
    `getClosestVehicle car\nenterVehicle car -1 8\n    ${logging('driveToCoords car 150 0 0 20 900').replaceAll('\n', '\n    ')}`,
    { terrain: { groundZ: () => 60, waterZ: () => undefined } },
  );
  const car = oneSync.addVehicle('adder', CAR);
  await advance(12_000);
  expect(results()).toBe('21');
  expect(distance(car.position, { x: 150, y: 0 })).toBeLessThanOrEqual(10);
});

test.each(['combat p', 'driveToEntity car p 1 1'])('%s counts a player who has left as done', async (line) => {
  const { oneSync, player, join, advance, results } = await stage(
    `getClosestVehicle car\nif $p\n    nothing\n    getClosestPlayer p\n${logging(line)}`,
  );
  oneSync.addVehicle('adder', CAR);
  join(60);
  await advance(4000);
  player.drop();
  await advance(3000);
  expect(results()).toBe('21');
});

test('a ped whose owner is too far off to be sent its orders passes to a player nearby', async () => {
  const { oneSync, player, join, advance } = await stage('combatClosestPlayer');
  player.position.x = 400;
  const near = join(0);
  await advance(2000);
  oneSync.migrate(oneSync.peds[0], player);
  await advance(4000);
  expect([oneSync.peds[0].owner.id, near.client.peds[0].task?.name]).toEqual([near.id, 'combat']);
});

test('a networked NPC walks on beyond the range of bodies, and is found where it should be', async () => {
  const { oneSync, player, advance, results } = await stage(MAY_FIGHT + logging('goToCoords 10 30 31'));
  await advance(2000);
  player.position.x = -180;
  await advance(25_000);
  expect([results(), oneSync.peds.length]).toEqual(['21', 0]);
  player.position.x = 0;
  await advance(2000);
  expect(oneSync.peds).toMatchObject([{ position: { x: 10, y: 30 } }]);
});

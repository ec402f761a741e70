import { expect, test } from 'vitest';
import { npc } from '../support/uri.ts';
import { distance } from '../support/world.ts';
import { logging, stage } from './support.ts';

const CAR = { x: 20, y: 0, z: 31 };

test('combat closes in, is given once, survives changes of owner and ends with the target', async () => {
  const { oneSync, player, join, advance, results } = await stage(`getClosestPlayer p\n${logging('combat p')}`);
  await advance(8000);
  const [ped] = oneSync.peds;
  expect(distance(ped.position, player.position)).toBeLessThan(2);
  expect(player.client.clones.tasksGiven).toEqual(['combat']);
  const other = join(80);
  await advance(2000);
  for (const owner of [other, player]) {
    oneSync.migrate(ped, owner);
    expect(owner.client.clones.of(ped).task).toBeUndefined();
    await advance(1000);
    expect(owner.client.clones.of(ped).task.name).toBe('combat');
  }
  player.isDead = true;
  await advance(2000);
  expect(results()).toBe('21');
});

test('combatClosestPlayer stops when nobody is near', async () => {
  const { player, advance, results } = await stage(logging('combatClosestPlayer'));
  await advance(4000);
  expect(player.client.peds[0].task.name).toBe('combat');
  player.position.x = 100;
  await advance(3000);
  expect([player.client.peds[0].task, results()]).toEqual([undefined, '12']);
});

test('getCombatTarget finds an attacker, be it an NPC or a player', async () => {
  const behaviour = 'getCombatTarget foe\n    serverLog $foe\n    serverLog -';
  const more = npc({ name: 'bo', at: '30 0 31 0', behaviour: 'getNPC a ada\ncombat a' });
  const brawl = await stage(behaviour, { more });
  await brawl.advance(10_000);
  expect(brawl.results()).toBe('-bo');
  const { oneSync, player, advance, results } = await stage(behaviour);
  await advance(3000);
  oneSync.peds[0].hurtBy = player.ped;
  await advance(2000);
  expect(results()).toBe('-Player 1');
});

test('getClosestVehicle minds model, distance and bucket, and needs no networked body', async () => {
  const { oneSync, advance, results } = await stage(logging('getClosestVehicle car 50 adder'));
  oneSync.addVehicle('blista', CAR);
  oneSync.addVehicle('adder', { ...CAR, x: 90 });
  oneSync.addVehicle('adder', CAR).bucket = 3;
  await advance(3000);
  const car = oneSync.addVehicle('adder', CAR);
  await advance(2000);
  oneSync.delete(car);
  await advance(2000);
  expect([results(), oneSync.peds.length]).toEqual(['212', 0]);
});

test('enterVehicle takes the seat', async () => {
  const { oneSync, player, advance, results } = await stage(`getClosestVehicle car\n${logging('enterVehicle car 0')}`);
  const car = oneSync.addVehicle('adder', CAR);
  await advance(9000);
  expect(oneSync.occupant(car, 0)).toBe(oneSync.peds[0]);
  expect([results(), player.client.clones.tasksGiven]).toEqual(['21', ['enterVehicle']]);
});

test('enterClosestVehicle passes over a taken seat', async () => {
  const { oneSync, advance, results } = await stage(logging('enterClosestVehicle car 50', 3));
  const vehicle = oneSync.addVehicle('adder', CAR);
  oneSync.create('ped', 0, CAR).ride = { vehicle, seat: -1 };
  await advance(3000);
  const free = oneSync.addVehicle('adder', { ...CAR, x: 25 });
  await advance(8000);
  expect([results(), oneSync.occupant(free, -1)?.position.x]).toEqual(['321', 25]);
});

test('driveToCoords takes the wheel and arrives, though its owner leaves on the way', async () => {
  const { oneSync, player, join, advance, results } = await stage(
    `getClosestVehicle car\n${logging('driveToCoords car 150 0 31 10 10')}`,
  );
  const car = oneSync.addVehicle('adder', CAR);
  join(60, 20);
  await advance(10_000);
  expect(car.position.x).toBeGreaterThan(30);
  expect(car.position.x).toBeLessThan(100);
  expect(oneSync.peds[0].owner).toBe(player);
  player.drop();
  await advance(14_000);
  expect(distance(car.position, { x: 150, y: 0 })).toBeLessThan(10);
  expect(results()).toBe('21');
});

test('driveToEntity follows', async () => {
  const { oneSync, player, advance, results } = await stage(
    `getClosestVehicle car\ngetClosestPlayer p\n${logging('driveToEntity car p')}`,
  );
  const car = oneSync.addVehicle('adder', CAR);
  for (const y of [80, -60]) {
    player.position.y = y;
    await advance(12_000);
    expect(distance(car.position, player.position)).toBeLessThan(10);
    expect(results()).toBe('21');
  }
});

test('a walk replaces a fight', async () => {
  const { oneSync, advance } = await stage(
    'set n {($n or 0) + 1}\nif {$n < 4}\n    combatClosestPlayer\n    goToCoords 10 10 31',
  );
  await advance(25_000);
  expect(distance(oneSync.peds[0].position, { x: 10, y: 10 })).toBeLessThan(3);
});

test('under a lock, the line after a fight waits for the target to die', async () => {
  const more = npc({ name: 'bo', at: '20 0 31 0' });
  const { oneSync, advance, results } = await stage(
    '*getNPC foe bo;\ncombat foe;\nserverLog won;\ngoToCoords 10 10 31;\nserverLog home;\nwait 60000\ngetCombatTarget t\n    serverLog $t',
    { more },
  );
  await advance(8000);
  expect(results()).toBe('bo');
  oneSync.peds[1].isDead = true;
  await advance(15_000);
  expect(results()).toMatch(/^(bo)?wonhome$/);
});

test('under a lock, combatClosestPlayer holds the branch until nobody is near', async () => {
  const { player, advance, results } = await stage(`*nothing;\n${logging('combatClosestPlayer')}`);
  await advance(5000);
  expect([results(), player.client.peds[0].task.name]).toEqual(['', 'combat']);
  player.position.x = 100;
  await advance(3000);
  expect(results()).toBe('2');
});

test('a locked round trip gets in once, and finishes each drive before the next', async () => {
  const { oneSync, player, advance, results } = await stage(
    '*enterClosestVehicle car 50;\ndriveToCoords car 120 0 31;\nserverLog out;\ndriveToCoords car 20 0 31;\nserverLog back',
  );
  oneSync.addVehicle('adder', CAR);
  await advance(25_000);
  expect(results()).toMatch(/^outbackout/);
  expect(player.client.clones.tasksGiven.filter((name) => name === 'enterVehicle')).toHaveLength(1);
});

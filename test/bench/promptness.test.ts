import { expect, test } from 'vitest';
import { Random } from '../../ecs/random.ts';
import { startWorld } from '../support/world.ts';

test('an entity that comes into range has a body on the client within a second', async () => {
  const { session, command, advance } = await startWorld({ spawns: [] });
  const player = session.join({ x: 0, y: 0 });
  await advance(2000);
  // Each jump falls on another tick of the half second between two polls.
  for (let jump = 1; jump <= 10; jump++) {
    command(`spawnPokemon bulbasaur 5 ${jump * 1000} 20`);
    await advance(3050);
    Object.assign(player.position, { x: jump * 1000, y: 0, z: 31 });
    await advance(1000);
    expect(player.client.peds.filter(({ position }) => Math.abs(position.x - jump * 1000) < 10)).toHaveLength(1);
  }
});

test('the shortcut for players who stay near never misses the border of a zone', async () => {
  const diamond = [
    [0, -20],
    [20, 0],
    [0, 20],
    [-20, 0],
  ];
  const { host, surveyor, advance } = await startWorld({
    spawns: [],
    zones: [{ name: 'diamond', points: diamond, options: { maxZ: 35 } }],
  });
  const { player } = surveyor();
  const random = new Random(3);
  const at = { x: 0, y: 15, z: 31 };
  const answers = new Set();
  let isInside = false;
  host.on('tallgrass:zoneEntered', () => (isInside = true));
  host.on('tallgrass:zoneLeft', () => (isInside = false));
  for (let step = 0; step < 1500; step++) {
    for (const axis of ['x', 'y']) at[axis] = 0.99 * at[axis] + random.between(-3, 3);
    at.z = 31 + 0.95 * (at.z - 31) + random.between(-2, 2);
    Object.assign(player.position, at);
    await advance(500);
    expect(isInside).toBe(Math.abs(at.x) + Math.abs(at.y) < 20 && at.z <= 35);
    answers.add(isInside);
  }
  expect(answers.size).toBe(2);
});

test('"tallgrass stats" shows the times by system, and starts afresh on request', async () => {
  const { command, advance, surveyor } = await startWorld();
  surveyor();
  await advance(5000);
  expect(command('tallgrass stats')).toMatch(/mean \d+\.\d{3}, p99 .*Over 100 ticks.*poll-players.*replicate/s);
  command('tallgrass stats reset');
  await advance(1000);
  expect(command('tallgrass stats')).toContain('Over 20 ticks');
  expect(command('tallgrass')).toContain('tallgrass stats [reset]');
});

import { startWorld } from 'tallgrass/testing';
import { expect, onTestFinished, test } from 'vitest';
import { Playtime } from '../src/components.ts';

test('playtime is counted, and reaches the player', { timeout: 60_000 }, async () => {
  const world = await startWorld({ addons: ['.'] });
  onTestFinished(() => world.close());
  const ada = await world.join({ name: 'Ada' });

  world.set(ada.entity, Playtime, { seconds: 0 });
  await world.advance(10_000);
  expect(world.get(ada.entity, Playtime)).toEqual({ seconds: 10, goal: 10 });
  expect(world.logs().join('\n')).toContain('Ada has played for 10 seconds.');

  await world.advance(200);
  expect(ada.sees(Playtime)?.seconds).toBe(10);
  expect(world.failures()).toEqual([]);
});

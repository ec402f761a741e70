import { describe, expect, test } from 'vitest';
import { BODIES, reporting, stage, withPlayer } from './support.ts';

describe.each(BODIES)('with a %s body', (body) => {
  const start = (behaviour, more = {}) => stage(behaviour, { body, ...more });

  test('cower lasts until clear', async () => {
    const { advance, player, ped } = await start('getClosestPlayer p 15\n    cower\n    clear');
    await advance(3000);
    const { task } = ped();
    await advance(3000);
    expect(task.name).toBe('cower');
    expect(ped().task).toBe(task);
    player.position.x = -20;
    await advance(2500);
    expect(ped().task).toBeUndefined();
  });

  test.each([
    ['for the time given', '6000', 6],
    ['once, for as long as the client says it is', '', 3],
  ])('playAnimation plays %s', async (_, ms, seconds) => {
    const { advance, logged } = await start(reporting(`playAnimation dance jig ${ms}`));
    await advance(12_000);
    const cycles = logged().indexOf('r1');
    expect(cycles).toBeGreaterThanOrEqual(seconds);
    expect(cycles).toBeLessThanOrEqual(seconds + 1);
  });

  test('clips that never load are given up on, and the walk goes ahead', async () => {
    const { advance, ped, animations } = await start('setWalk typo\ngoToCoords 10 8 31');
    animations.neverLoad.add('typo');
    await advance(9000);
    expect([ped().clipSet, animations.requested.size]).toEqual([undefined, 0]);
    expect(ped().position.y).toBeGreaterThan(7);
  });

  test('playingAnimation knows what the NPC was given', async () => {
    const { advance, results } = await start(`${reporting('playingAnimation dance jig')}\nplayAnimation dance jig -1`);
    await advance(4000);
    expect(results()).toEqual([2, 1]);
  });

  test("playingAnimation asks a player's client", async () => {
    const { advance, results, animations } = await start(withPlayer(reporting('playingAnimation p dance jig')));
    await advance(3000);
    animations.ofPlayer = 'dance jig';
    await advance(3000);
    expect(results()).toEqual([2, 1]);
  });

  test('in an interaction playingAnimation waits for the answer', async () => {
    const interaction = reporting('playingAnimation $player dance jig');
    const { advance, client, results, animations } = await start('', { at: '1 0 31 0', interaction });
    for (const playing of ['dance jig', undefined]) {
      animations.ofPlayer = playing;
      await advance(2000);
      client.pressKey('E');
      await advance(1000);
    }
    expect(results()).toEqual([1, 2]);
  });
});

test('a pose and a walk style show on a ped that is made later, and their clips are released', async () => {
  const { advance, client, ped, animations } = await stage('setWalk limp\nplayAnimation dance jig -1');
  await advance(3000);
  client.deletePed(ped().handle);
  await advance(3000);
  expect([ped().task.name, ped().clipSet]).toEqual(['playAnim dance jig', 'limp']);
  expect(animations.requested.size).toBe(0);
});

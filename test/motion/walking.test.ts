import { describe, expect, test } from 'vitest';
import { GroundQuestion } from '../../components/ground.ts';
import { SYNC_EVENT } from '../../components/network.ts';
import { distance } from '../support/world.ts';
import { BODIES, reporting, stage, withPlayer } from './support.ts';

describe.each(BODIES)('with a %s body', (body) => {
  const start = (behaviour, more = {}) => stage(behaviour, { body, ...more });

  test.each([
    ['goToCoords 10 12 31', { x: 10, y: 12 }, [2, 1]],
    ['goToCoords 10 12 31 5', { x: 10, y: 7.5 }, [2, 1]],
    ['goToEntity p', { x: 1.5, y: 0 }, [2, 1]],
    ['goToEntity p 4 1', { x: 3.5, y: 0 }, [2, 1]],
    ['goToEntityOffset p 2 3', { x: 2, y: 3 }, [2, 1]],
    ['goToEntityOffset p 2 3 true', { x: -3, y: 2 }, [2, 1]],
    ['goToClosestPlayer', { x: 1.5, y: 0 }, [2, 1]],
    ['flee p 40', { x: 40, y: 0 }, [2, 1]],
    ['fleeCoords 10 -5 31 30', { x: 10, y: 25 }, [2, 1]],
    ['setCoords 40 40 31', { x: 40, y: 40 }, [2, 1]],
    ['teleport p', { x: 1, y: 0 }, [2, 1]],
  ])('%s takes the ped there', async (line, spot, expected) => {
    const { advance, player, ped, results } = await start(withPlayer(reporting(line)));
    player.heading = 90;
    await advance(14_000);
    expect(results()).toEqual(expected);
    expect(distance(ped().position, spot)).toBeLessThan(0.8);
    expect(ped().task).toBeUndefined();
  });

  test('a locked patrol finishes each leg before the next', async () => {
    const patrol = '*nothing;\ngoToCoords 10 6 31;\nserverLog north;\ngoToCoords 10 0 31;\nserverLog south';
    const { advance, results } = await start(patrol);
    await advance(19_000);
    expect(results().slice(0, 3)).toEqual(['north', 'south', 'north']);
  });

  test('goToClosestPlayer gives 3 with nobody near', async () => {
    const { advance, results } = await start(reporting('goToClosestPlayer 5', 3));
    await advance(3000);
    expect(results()).toEqual([3]);
  });

  test('wander stays in its circle, and pauses', async () => {
    const { advance, ped } = await start('wander 10 0 31 6 3 2');
    await advance(2000);
    const path = [];
    for (let second = 0; second < 40; second++) {
      await advance(1000);
      path.push({ away: distance(ped().position, { x: 10, y: 0 }), isWalking: ped().task !== undefined });
    }
    expect(Math.max(...path.map(({ away }) => away))).toBeGreaterThan(3);
    expect(Math.max(...path.map(({ away }) => away))).toBeLessThan(6.1);
    expect(new Set(path.map(({ isWalking }) => isWalking)).size).toBe(2);
  });

  test('surround takes its place and faces inwards', async () => {
    const { advance, ped } = await start(withPlayer('surround p 4 2 3'));
    await advance(9000);
    expect(distance(ped().position, { x: -3, y: 0 })).toBeLessThan(0.8);
    expect(ped().heading).toBeCloseTo(270);
  });

  test.each([
    ['lookCoords 10 -9 31', 180],
    ['lookEntity p', 90],
  ])('%s turns the ped', async (line, heading) => {
    const { advance, ped, results } = await start(withPlayer(reporting(line)));
    await advance(4000);
    expect(results()).toEqual([2, 1]);
    expect(ped().heading).toBeCloseTo(heading);
  });

  test('beRescued waits, follows and arrives', async () => {
    const { advance, player, ped, results } = await start(reporting('beRescued 30 0 31', 3));
    player.position.x = -20;
    await advance(3000);
    for (const x of [20, 30]) {
      player.position.x = x;
      await advance(6000);
    }
    expect(results().slice(-3)).toEqual([3, 2, 1]);
    expect(ped().position.x).toBeGreaterThan(24);
  });

  test('a talk stops a walk and turns the NPC, and the walk goes on afterwards', async () => {
    const { advance, player, client, ped } = await start('goToCoords 10 30 31', { interaction: 'wait 4000' });
    await advance(2000);
    Object.assign(player.position, { x: 9, y: ped().position.y + 1.4 });
    await advance(1000);
    client.pressKey('E');
    await advance(2000);
    const stood = ped().position;
    await advance(1500);
    expect(ped().position).toEqual(stood);
    expect(Math.abs(ped().heading - 90)).toBeLessThan(45);
    await advance(25_000);
    expect(distance(ped().position, { x: 10, y: 30 })).toBeLessThan(0.8);
  });

  test('a locked patrol pauses for a talk, and carries on with the same leg', async () => {
    const patrol =
      '*nothing;\ngoToCoords 10 12 31;\nserverLog north;\nwait 1000;\ngoToCoords 10 0 31;\nserverLog south';
    const { advance, player, client, ped, results } = await start(patrol, { interaction: 'wait 20000' });
    while (!results().includes('north')) await advance(500);
    await advance(5000);
    Object.assign(player.position, { x: 9, y: ped().position.y - 1 });
    await advance(500);
    client.pressKey('E');
    await advance(2000);
    const stood = ped().position;
    await advance(17_000);
    expect([ped().position, results()]).toEqual([stood, []]);
    expect(stood.y).toBeGreaterThan(3);
    await advance(22_000);
    expect(results()).toEqual(['south', 'north']);
  });

  test.each(['goToEntity p 2 1', 'goToEntityOffset p 1 1', 'surround p 4 1 3', 'flee p', 'lookEntity p', 'teleport p'])(
    '%s takes no branch once its target has left',
    async (line) => {
      const behaviour = `if $p\n    nothing\n    getClosestPlayer p\n${reporting(line, line.startsWith('surround') ? 1 : 2)}`;
      const { advance, session, player, results } = await start(behaviour, { at: '60 0 31 0' });
      await advance(2500);
      const { client } = session.join({ x: 0, y: 5 });
      expect(results()).not.toEqual([]);
      player.drop();
      await advance(3000);
      results();
      await advance(2000);
      expect(results()).toEqual([]);
      // A flight, once begun, is run to its end.
      expect(client.peds[0].task?.name).toBe(line === 'flee p' ? 'followNavMeshToCoord' : undefined);
    },
  );

  test('a point at the wrong height is still reached', async () => {
    const { advance, results } = await start(reporting('goToCoords 10 8 50'));
    await advance(12_000);
    expect(results()).toEqual([2, 1]);
  });
});

test('a walk is issued once, is sent seldom, and a late client finds it under way', async () => {
  const { advance, ped, player, session } = await stage('goToCoords 10 60 31');
  let packets = 0;
  // The spawner asks about the ground at times of its own.
  player.onNet(SYNC_EVENT, (packet) => (packets += Number(!Buffer.from(packet).includes(GroundQuestion.name))));
  await advance(3000);
  const { task } = ped();
  packets = 0;
  await advance(20_000);
  expect(task.name).toBe('followNavMeshToCoord');
  expect(ped().task).toBe(task);
  expect(packets).toBeGreaterThan(0);
  expect(packets).toBeLessThanOrEqual(4);
  const late = session.join({ x: 0, y: 0 }).client;
  await advance(3000);
  expect(distance(late.peds[0].position, ped().position)).toBeLessThan(2);
  await advance(25_000);
  packets = 0;
  await advance(10_000);
  expect(packets).toBe(0);
});

test('an NPC keeps its authored height where the search finds only the ground above it', async () => {
  const { advance, ped } = await stage('', { at: '10 0 -40 0' });
  await advance(2000);
  expect(ped().createdAt.z).toBe(-41);
});

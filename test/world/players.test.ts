import { expect, test } from 'vitest';
import { box, startWorld } from '../support/world.ts';

const countOf = (host, component) => host.callExport('tallgrass', 'getStats').components[component];

test('players are entities from joining to leaving, with the components that the config gives them', async () => {
  const { host, advance, surveyor } = await startWorld({
    spawns: [],
    config: { player: { components: { Claimed: {} } } },
  });
  const [first] = [surveyor(), surveyor()];
  await advance(2000);
  expect([countOf(host, 'Player'), countOf(host, 'Claimed')]).toEqual([2, 2]);
  first.player.drop();
  await advance(100);
  expect([countOf(host, 'Player'), countOf(host, 'Position')]).toEqual([1, 1]);
});

test('zones report leaving before entering: on foot, by teleport, by height and on disconnecting', async () => {
  const points = [
    [0, 0],
    [300, 0],
    [300, 300],
    [200, 300],
    [200, 100],
    [100, 100],
    [100, 300],
    [0, 300],
  ].map(([x, y]) => ({ x, y }));
  const zones = [{ name: 'horseshoe', points }, box('far', [5000, 5000, 5100, 5100], {}, { maxZ: 100 })];
  const { host, advance, surveyor } = await startWorld({ spawns: [], zones });
  const events = [];
  host.on('tallgrass:zoneEntered', ({ player, zone }) => events.push(`${player} +${zone}`));
  host.on('tallgrass:zoneLeft', ({ player, zone }) => events.push(`${player} -${zone}`));
  const { player } = surveyor({ x: 99, y: 200 });
  const after = async (position) => {
    Object.assign(player.position, position);
    await advance(1500);
    return events.splice(0).join(', ').replaceAll(`${player.id} `, '');
  };
  expect(await after({})).toBe('+horseshoe');
  expect(await after({ x: 101 })).toBe('-horseshoe');
  expect(await after({ x: 250 })).toBe('+horseshoe');
  expect(await after({ x: 5050, y: 5050 })).toBe('-horseshoe, +far');
  expect(await after({ z: 200 })).toBe('-far');
  expect(await after({ z: 50 })).toBe('+far');
  expect(await after({ x: Number.NaN })).toBe('');
  player.drop();
  expect(await after({})).toBe('-far');
});

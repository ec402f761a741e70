import { describe, expect, test } from 'vitest';
import { npc, startUri } from '../support/uri.ts';

const tree = (name, body) => `BEHAVIOURTREE\nname ${name}\nbehaviour\n${body.replace(/^/gm, '    ')}\n`;

/** What each of the first cycles of a behaviour logs, with a player at the origin. */
async function cycles(count, behaviour, { more = '', before = () => {}, ...options } = {}) {
  const world = await startUri(npc({ behaviour: `serverLog |\n${behaviour}` }) + more, options);
  const { player } = world.surveyor({ x: 0, y: 0 });
  before(world, player);
  await world.advance(1000 * count + 2000);
  return Object.assign(
    world
      .logged()
      .join('')
      .split('|')
      .slice(1, count + 1),
    { world },
  );
}
const logOf = async (...args) => [...(await cycles(...args))];

describe('flow', () => {
  test('top lines run in turn, and a result picks the child', async () => {
    const behaviour =
      'set n {($n or 0) + 1} word x\nif {$n % 2 == 1}\n  serverLog "odd$n"\n  nothing\n    serverLog even\nserverLog $word';
    expect(await logOf(3, behaviour.replaceAll('  ', '    '))).toEqual(['odd1x', 'evenx', 'odd3x']);
  });

  test('dice reaches every face and no other', async () => {
    expect(new Set(await logOf(30, 'dice 3\n    serverLog a\n    serverLog b\n    serverLog c'))).toEqual(
      new Set('abc'),
    );
  });

  test('do gives the last result of its tree, or what it returns', async () => {
    const more = tree('last', 'if false') + tree('early', 'return 3\nserverLog never');
    const branches = '\n    serverLog 1\n    serverLog 2\n    serverLog 3';
    expect(await logOf(1, `do last${branches}\ndo early${branches}\nreturn 1\nserverLog never`, { more })).toEqual([
      '23',
    ]);
  });

  test('wait says waiting until its time is up', async () => {
    expect(await logOf(6, 'wait 1500\n    serverLog done\n    serverLog waiting')).toEqual([
      'waiting',
      'waiting',
      'done',
      'waiting',
      'waiting',
      'done',
    ]);
  });

  test.each([
    ['serverLog {$unset + 1}', '', /town.uri:\d+: "serverLog".*\$unset, which is nil/],
    ['set faces many;\ndice $faces', '', /"faces" must be a whole number, but \$faces is "many"/],
    ['do loop', tree('loop', 'do loop'), /nested more than 32 deep/],
    ['do nowhere', '', /no BEHAVIOURTREE named "nowhere"/],
  ])('an error in "%s" ends that run alone, and is logged once', async (line, more, error) => {
    const { world, ...log } = await cycles(3, `serverLog a\n${line}\nserverLog b`, { more });
    world.expectedFailures.push(error);
    expect(Object.values(log)).toEqual(['a', 'a', 'a']);
    expect(world.session.failures()).toHaveLength(1);
  });

  test('an NPC sleeps while no player of its bucket is near', async () => {
    expect(
      await logOf(3, 'serverLog a', { before: (_, player) => Object.assign(player.position, { x: 300 }) }),
    ).toEqual([]);
    expect(await logOf(3, 'serverLog a', { before: (_, player) => Object.assign(player, { bucket: 1 }) })).toEqual([]);
  });
});

describe('locks', () => {
  const STEPS = 'serverLog a;\nwait 1500;\nserverLog b;\nwait 500;\nserverLog c';
  const indented = STEPS.replace(/^/gm, '    ');

  test('the branch keeps its place, then starts over, while later lines still run', async () => {
    expect(await logOf(6, `*nothing;\n${STEPS}\nserverLog -`)).toEqual(['a-', '-', 'b-', 'c-', 'a-', '-']);
  });

  test('the place is kept inside another tree too', async () => {
    expect(await logOf(5, '*nothing;\ndo steps;\nserverLog d', { more: tree('steps', STEPS) })).toEqual([
      'a',
      '',
      'b',
      'cd',
      'a',
    ]);
  });

  test('the starred action is checked on each cycle, and the branch starts over after it fails', async () => {
    const behaviour = `set n {($n or 0) + 1}\n*if {$n ~= 4}\n${indented}\n    serverLog off`;
    expect(await logOf(7, behaviour)).toEqual(['a', '', 'b', 'off', 'a', '', 'b']);
  });

  test('a starred wait holds its branch back, and is not waited for again under way', async () => {
    expect(await logOf(7, `*wait 1000\n${indented}`)).toEqual(['', 'a', '', 'b', 'c', '', 'a']);
  });

  test('a lock inside a lock is checked again too', async () => {
    const behaviour = `set n {($n or 0) + 1}\n*nothing;\nserverLog x;\n*if {$n ~= 2}\n${indented}\n    serverLog off`;
    expect(await logOf(4, behaviour)).toEqual(['xa', 'off', 'xa', '']);
  });
});

describe('senses', () => {
  const more = npc({ name: 'bo', at: '40 0 31 0' });
  const zones = [
    {
      name: 'wood',
      points: [
        { x: -99, y: -99 },
        { x: 99, y: -99 },
        { x: 0, y: 99 },
      ],
      utilities: { biome: ['FOREST'] },
    },
  ];

  test.each([
    ['getNPC who bo', 'yes bo'],
    ['getNPC who nobody', 'no nil'],
    ['getClosestPlayer who', 'yes Player 1'],
    ['getClosestPlayer who 5', 'no nil'],
    ['distanceCoordsClose 5 13 0 31', 'yes nil'],
    ['distanceCoordsClose 5 13 0 60', 'no nil'],
    ['getNPC who bo\ndistanceEntityClose 31 who', 'yes bo'],
    ['getNPC who bo\ndistanceEntityClose 29 $who', 'no bo'],
    ['isWeather rain clear', 'yes nil'],
    ['isWeather RAIN', 'no nil'],
    ['isDay', 'yes nil'],
    ['isDay', 'no nil', 'setTime 23'],
    ['inBiome DESERT forest', 'yes nil'],
    ['inBiome DESERT', 'no nil'],
  ])('%s gives %s', async (line, expected, command) => {
    const before = (world) => command && world.command(command);
    expect(await logOf(1, `${line}\n    serverLog yes $who\n    serverLog no $who`, { more, zones, before })).toEqual([
      expected,
    ]);
  });
});

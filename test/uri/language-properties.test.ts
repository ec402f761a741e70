import fc from 'fast-check';
import { expect, test } from 'vitest';
import { npc } from '../support/uri.ts';
import { load, terms } from './language-support.ts';

const PIECES = [
  ...'NPC POKEMON BEHAVIOURTREE name position interaction behaviour component Mood IV tell ask set do if dice'.split(
    ' ',
  ),
  ...'" “ ” „ \\ { } ( ) ; // * $ $a . .k _ = a=1 1 1,5 - or __proto__ constructor é 🌿'.split(' '),
  ...[' ', ' ', ' ', '\t', '\u00a0', '\n', '\n', '\n  ', '\n\t', '\n    '],
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));
const SAMPLE = npc({ more: 'component Mood anger=1', interaction: 'ask .k a b\n    set n {1 + 2};\n    tell "$n"' });

test('any text loads without a throw, with its problems inside the file, and spares the next definition', () => {
  fc.assert(
    fc.property(soup, fc.nat(SAMPLE.length), soup, (noise, at, translation) => {
      const source = `${SAMPLE.slice(0, at)}${noise}${SAMPLE.slice(at)}\n${npc({ name: 'bob' })}`;
      const { diagnostics, npcs } = load(source, { 'town.es.uriloc': translation });
      expect(npcs.at(-1).name).toBe('bob');
      for (const { code, column, excerpt } of diagnostics) {
        expect(code).not.toBe('unreadable-file');
        expect(column).toBeLessThanOrEqual(excerpt.length + 1);
      }
    }),
    { seed: 3, numRuns: 400 },
  );
});

test('no action throws on any parameters', () => {
  const token = fc.constantFrom('_', '0', '-1', '2.5', '1e99', 'a', '""', '$a', '{1}', '.k', 'a=1', '"$a"');
  fc.assert(
    fc.property(fc.array(token, { maxLength: 7 }), (tokens) => {
      const lines = terms.vocabulary.actions.map(({ name }) => `${name} ${tokens.join(' ')}\n    nothing`);
      expect(load(npc({ behaviour: lines.join('\n') }) + npc({ name: 'bob' })).npcs).toMatchObject([{ name: 'bob' }]);
    }),
    { seed: 3, numRuns: 100 },
  );
});

test.each(['"', '“a" ', '{', "{'} ", '1', '.a', ' ', 'a=', '$a ', ';', '\n"a"'])(
  'a line of 50,000 × %j ends',
  (piece) => {
    const { npcs } = load(npc({ interaction: `serverLog ${piece.repeat(50_000)}x` }) + npc({ name: 'bob' }));
    expect(npcs.at(-1).name).toBe('bob');
  },
);

const { node } = fc.letrec((tie) => ({
  node: fc.record({
    chains: fc.boolean(),
    children: fc.oneof({ maxDepth: 5 }, fc.constant([]), fc.array(tie('node'), { minLength: 1, maxLength: 3 })),
  }),
}));

function write(nodes, step, useChains, indent = '') {
  return nodes.flatMap(({ chains, children }) =>
    useChains && chains && children.length === 1
      ? [`${indent}dice 3;`, ...write(children, step, true, indent)]
      : [`${indent}dice 3`, ...write(children, step, useChains, indent + step)],
  );
}

const depthsOf = (nodes, depth = 0) => nodes.flatMap(({ children }) => [depth, ...depthsOf(children, depth + 1)]);

test('a ; chain equals its indented form, at any step', () => {
  fc.assert(
    fc.property(
      fc.array(node, { minLength: 1, maxLength: 3 }),
      fc.constantFrom('\t', '  ', '   ', '    '),
      (roots, step) => {
        const [indented, chained] = [false, true].map((useChains) =>
          load(`${npc()}interaction\n${write(roots, step, useChains, step).join('\n')}`),
        );
        expect(chained.codes).toEqual([]);
        expect(chained.npcs).toEqual(indented.npcs);
        expect(chained.npcs[0].interaction.map(({ depth }) => depth)).toEqual(depthsOf(roots));
      },
    ),
    { seed: 3, numRuns: 150 },
  );
});

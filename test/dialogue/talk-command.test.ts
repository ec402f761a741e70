import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { npc } from '../support/uri.ts';

const interaction = 'tell .hi 10\nask Well? Yes No\n    input who Name?;\n    me greets $who\n    tell Bye';
const loop = (name, line) =>
  `${npc({ name, interaction: `do ${name}` })}BEHAVIOURTREE\nname ${name}\ninteraction\n  ${line}\n  do ${name}\n`;
const folder = writeFolder({
  'town.uri': [
    npc({ interaction }),
    npc({ name: 'mute' }),
    npc({ name: 'pushy', at: '500 0 900 0', more: 'bucket 7', interaction: 'tell Hey', behaviour: 'forceInteraction' }),
    npc({ name: 'slow', at: '500 0 900 0', more: 'bucket 7', interaction: 'wait 120000\ntell Late' }),
    npc({ name: 'rover', interaction: 'tell Found', behaviour: 'setCoords 900 900 50' }),
    loop('menu', 'ask More? Yes'),
    loop('bore', 'tell Blah'),
  ].join('\n'),
  'town.en.uriloc': 'hi: "Hello"',
  'town.es.uriloc': 'hi: "Hola"',
  'broken.uri': npc({ name: 'oops', interaction: 'tel Hi' }),
});
const file = join(folder, 'town.uri');
const steps = (stdout) => stdout.trim().split('\n').map(JSON.parse);

test('plays one file with its translations, as JSON', () => {
  const { status, stdout, stderr } = runCli(['talk', 'ada', file, '--json', '--locale=es', '--answers=1,Oak\\, Jr']);
  expect([status, stderr]).toEqual([0, '']);
  expect(steps(stdout)).toEqual([
    { type: 'tell', text: 'Hola' },
    { type: 'ask', text: 'Well?', options: ['Yes', 'No'] },
    { type: 'input', text: 'Name?' },
    { type: 'me', text: 'greets Oak, Jr' },
    { type: 'end' },
  ]);
});

test("reads answers from standard input, and reports a folder's problems", () => {
  const run = spawnSync(process.execPath, [CLI, 'talk', 'ada', folder], { input: '2\n', encoding: 'utf8' });
  expect(run.stdout).toBe('ada: Hello\nada: Well?\n  1. Yes\n  2. No\nada: Bye\n');
  expect(run.stderr).toContain('broken.uri');
  expect(run.status).toBe(0);
});

test.each([
  ['slow', 'Late'],
  ['pushy', 'Hey'],
  ['rover', 'Found'],
])('reaches %s wherever it is, and whatever it or its neighbours do', (name, text) => {
  expect(steps(runCli(['talk', name, file, '--json']).stdout)).toEqual([{ type: 'tell', text }, { type: 'end' }]);
});

test.each([
  [['adda'], 'Did you mean "ada"?'],
  [['mute'], 'has no interaction'],
  [['ada', '--answers=3'], 'Give a number from 1 to 2, or "cancel"'],
  [['menu', '--answers=1,cancel'], 'The answers ran out at "More?"'],
  [['bore'], 'without a question'],
])('%j fails with its cause', ([name, ...flags], cause) => {
  const { status, stdout, stderr } = runCli(['talk', name, file, '--json', ...flags]);
  expect(stderr).toContain(cause);
  expect(stdout).not.toContain('"end"');
  expect(status).toBe(1);
});

test('a shop is closed as it opens, and the talk goes on', () => {
  const { status, stdout, stderr } = runCli(['talk', 'nando', '--json']);
  expect([status, stderr]).toEqual([0, '(The page tallgrass:shop opens, and is closed.)\n']);
  expect(steps(stdout).map(({ type }) => type)).toEqual(['tell', 'tell', 'end']);
});

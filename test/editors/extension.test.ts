import { existsSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { writeFolder } from '../support/folders.ts';
import { NPC, ROOT, startEditor } from './support.ts';

const packed = unzipSync(readFileSync(join(ROOT, 'release/tallgrass.vsix')));
const folder = join(writeFolder(packed), 'extension');
const read = (path) => readFileSync(join(folder, path), 'utf8');
const { main, version, contributes } = JSON.parse(read('package.json'));

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    JSON.parse(read(contributes.grammars.find(({ scopeName }) => scopeName === scope).path)),
});

/** Each coloured piece of the text, with its innermost scope. */
async function colour(scope, text) {
  const grammar = await registry.loadGrammar(scope);
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .map(({ startIndex, endIndex, scopes }) => [
        line.slice(startIndex, endIndex),
        scopes.at(-1).replace(/\.uri$/, ''),
      ])
      .filter(([, name]) => !/^(?:source|meta)/.test(name));
  });
}

test('the package holds all that its manifest names, and needs only Node and VS Code', () => {
  const named = [
    main,
    ...contributes.languages.map(({ configuration }) => configuration),
    ...contributes.jsonValidation.map(({ url }) => url),
  ];
  expect(named.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
  expect(read('../extension.vsixmanifest')).toContain(`Version="${version}"`);
  expect(read('../[Content_Types].xml')).not.toContain('undefined');
  const required = [...read(main).matchAll(/\brequire\("([^.].*?)"\)/g)].map(([, name]) => name);
  expect(new Set(required.filter((name) => !isBuiltin(name)))).toEqual(new Set(['vscode']));
  expect(read(main)).toContain('exports.activate');
});

test('the server inside runs on its own', async () => {
  const editor = await startEditor(writeFolder({}), { command: [join(folder, 'server.js'), '--stdio'] });
  expect(await editor.labels('a.uri', `${NPC}interaction\n  te|`)).toContain('tell');
  await expect.poll(() => editor.codes('a.uri'), { timeout: 10_000 }).toEqual(['unknown-action']);
});

test('the grammar colours a script', async () => {
  const script = [
    'NPC // the first',
    'position -1.5 (2) _ a_1',
    'component Mood kind=calm',
    'interaction',
    '  *tell .año "Hi \\"$player // x";',
    '  if {not $a // 2 == nil} http://x',
  ];
  expect(await colour('source.uri', script.join('\n'))).toEqual([
    ['NPC', 'storage.type.constructor'],
    ['// the first', 'comment.line.double-slash'],
    ['position', 'support.type.property-name'],
    ['-1.5', 'constant.numeric'],
    ['(2)', 'constant.numeric'],
    ['_', 'constant.language'],
    ['component', 'support.type.property-name'],
    ['kind', 'entity.other.attribute-name'],
    ['=', 'keyword.operator.assignment'],
    ['interaction', 'keyword.control.tree'],
    ['*', 'keyword.control.lock'],
    ['tell', 'entity.name.function'],
    ['.año', 'string.other.key'],
    ['"', 'string.quoted.double'],
    ['Hi ', 'string.quoted.double'],
    ['\\"', 'constant.character.escape'],
    ['$player', 'variable.other'],
    [' // x', 'string.quoted.double'],
    ['"', 'string.quoted.double'],
    [';', 'keyword.control.chain'],
    ['if', 'entity.name.function'],
    ['{', 'punctuation.section.expression'],
    ['not', 'keyword.operator.word'],
    ['$a', 'variable.other'],
    ['//', 'keyword.operator'],
    ['2', 'constant.numeric'],
    ['==', 'keyword.operator'],
    ['nil', 'constant.language'],
    ['}', 'punctuation.section.expression'],
  ]);
});

test.each(['“She said “no”, twice”', '"She said “no”, twice"', '““Halt!” (“Why?”)”', '"It’s mixed”', '"never closed'])(
  'the phrase %s ends where the loader ends it',
  async (phrase) => {
    const pieces = await colour('source.uri', `  tell ${phrase}${phrase.endsWith('d') ? '' : ' 1'}\n  wait 5`);
    expect(pieces.flatMap(([text, scope]) => (scope.startsWith('string') ? text : [])).join('')).toBe(phrase);
    expect(pieces.at(-2)).toEqual(['wait', 'entity.name.function']);
  },
);

test('the grammar colours a translation', async () => {
  expect(await colour('source.uriloc', '// note\nadiós: "$player"')).toEqual([
    ['// note', 'comment.line.double-slash'],
    ['adiós', 'entity.name.tag.key'],
    [':', 'punctuation.separator.key-value'],
    ['"', 'string.quoted.double'],
    ['$player', 'variable.other'],
    ['"', 'string.quoted.double'],
  ]);
});

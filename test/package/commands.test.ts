import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildCommand } from '../../cli/build.ts';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { npc } from '../support/uri.ts';
import { build, writeAddon } from './support.ts';

const MODULE = "export default { name: 'sample' };";
const refusal = (error) => ({ status: 1, stderr: expect.stringMatching(error) });

test.each([
  ['../up', /cannot name an addon/],
  ["It's mine", /cannot name an addon/],
  ['tallgrass', /is taken/],
  ['full', /not an empty folder/],
])('new refuses %s', (name, error) => {
  const cwd = writeFolder({ 'full/notes.txt': '' });
  expect(runCli(['new', name], { cwd })).toMatchObject(refusal(error));
  expect(readdirSync(cwd, { recursive: true })).toHaveLength(2);
});

test('two new addons run together once built, and a build keeps yarn away', () => {
  const cwd = writeFolder({});
  const sim = () => runCli('sim --addon sky --addon a_2 --players 1 --minutes 0.2'.split(' '), { cwd });
  for (const name of ['sky', 'a_2']) runCli(['new', name], { cwd });
  expect(sim()).toMatchObject(refusal(/sky is not built.*tallgrass build sky/));

  utimesSync(join(cwd, 'sky/.yarn.installed'), 0, 0);
  for (const name of ['sky', 'a_2']) build(join(cwd, name));
  const changed = (file) => statSync(join(cwd, 'sky', file)).mtimeMs;
  expect(changed('.yarn.installed')).toBeGreaterThan(changed('package.json'));
  const { status, stderr } = sim();
  expect([status, stderr.match(/\w+(?=: .* has played)/g)]).toEqual([0, ['sky', 'a_2']]);
});

test.each([
  [
    { 'src/client.ts': "export * from './a.ts';", 'src/a.ts': "export * from 'tallgrass/server';" },
    /a\.ts imports "tallgrass\/server"/,
  ],
  [{ 'src/server.ts': `import 'preact'; ${MODULE}` }, /imports "preact"\. The server side has only/],
  [{ 'src/client.ts': `import 'fs'; ${MODULE}` }, /"fs"\. Only the server has Node/],
  [{ 'src/ui.tsx': `import 'node:fs'; ${MODULE}` }, /Only the server has Node/],
  [{ 'src/ui.tsx': `import './a.css'; ${MODULE}`, 'src/a.css': '' }, /a\.css\?inline/],
  [{ 'src/server.ts': `import 'absent'; ${MODULE}` }, /"absent"\. It is not installed/],
  [{ 'src/server.ts': `import './absent.ts'; ${MODULE}` }, /no such file/],
  [{ 'src/server.ts': '\nconst = 1;' }, /server\.ts:2/],
  [{ 'src/server.ts': 'export const a = 1;' }, /no default export/],
  [{ 'src/server.ts': MODULE, 'fxmanifest.lua': '' }, /tallgrass_server 'dist\/server.js'/],
  [{ 'src/ui.ts': MODULE, 'fxmanifest.lua': "tallgrass_ui 'dist/ui.js'" }, /file 'dist\/ui.js'/],
  [{ 'fxmanifest.lua': "tallgrass_ui 'dist/ui.js'" }, /there is no src\/ui/],
  [{}, /has no src\/server.ts/],
])('build refuses %j', async (files, error) => {
  const building = buildCommand().parseAsync([writeAddon(files)], { from: 'user' });
  await expect(building).rejects.toThrow(error);
  await expect(building).rejects.not.toThrow(/^\s+at /m);
});

test('a failed build leaves the last one whole', () => {
  const folder = build(writeAddon({ 'src/server.ts': MODULE, 'src/client.ts': MODULE }));
  writeFileSync(join(folder, 'src/server.ts'), "export default { name: 'newer' };");
  writeFileSync(join(folder, 'src/client.ts'), '(');
  expect(runCli(['build'], { cwd: folder }).status).toBe(1);
  expect(readFileSync(join(folder, 'dist/server.js'), 'utf8')).toContain('sample');
});

test('check and talk know an addon’s words, whatever it does as it loads', () => {
  const server = `
    import { basename } from 'node:path';
    import { defineAction } from 'tallgrass/server';
    console.log('loading');
    setInterval(() => {}, 1000);
    on('poke', () => {});
    GlobalState.started = GetGameTimer();
    for (const id of getPlayers()) console.log(id);
    globalThis.exports('ping', () => 1);
    const name = basename(GetConvar('word', 'a/burp'));
    export default { name: 'sample', actions: [defineAction({ name, help: '', results: ['a', 'b'], run: () => 2 })] };`;
  const addon = build(
    writeAddon({ 'src/server.ts': server, 'content/bo.uri': npc({ name: 'bo', behaviour: 'burp' }) }),
  );
  const content = writeFolder({ 'ada.uri': npc({ interaction: 'burp\n    tell "One"\n    tell "Two"' }) });
  expect(runCli(['check', content]).status).toBe(1);
  const checked = runCli(['check', content, '--addon', addon, '--addon', addon, '--json']);
  expect([checked.status, JSON.parse(checked.stdout).content.npcs.length]).toEqual([0, 2]);
  for (const path of [content, join(content, 'ada.uri')]) {
    expect(runCli(['talk', 'ada', path, '--addon', addon])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Two'),
    });
  }
});

test('check reads the files of a uri_addon', () => {
  const addon = writeAddon({
    'fxmanifest.lua': "files { 'uri_addon', 'npcs/*.uri' }",
    'npcs/a.uri': npc({ behaviour: 'burp' }),
  });
  expect(runCli(['check', '--addon', addon])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/a\.uri.*burp/s),
  });
});

test('an addon that is absent or fails is named, and fails the run', () => {
  const sim = (addon) => runCli(['sim', '--addon', addon, '--players', '0', '--minutes', '0.01']);
  const built = (server) => build(writeAddon({ 'src/server.ts': server }));
  expect(sim('nowhere')).toMatchObject(refusal(/no folder nowhere/));
  expect(sim(built(`${MODULE} throw new Error('boom');`))).toMatchObject(refusal(/addon sample failed.*boom/));
  const failing = "export default { name: 'sample', systems: [{ name: 'fall', run() { throw new Error('boom'); } }] };";
  expect(sim(built(failing))).toMatchObject(refusal(/"fall" in module "sample" failed.*boom/));
});

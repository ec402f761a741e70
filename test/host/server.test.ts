import { expect, test } from 'vitest';
import { boot, ORIGIN, printed, probe, resource, takeErrors, thrown } from './support.ts';

test('the manifest is Lua, with FiveM’s plurals, extras and globs', async () => {
  const manifest = "things { 'a', 'b' } things 'c' tag 'x' { n = 1 } server_script 'lib/**.js' file 'web/*'";
  const files = {
    'lib/b.js': 'console.log("b")',
    'lib/a/z.js': '\uFEFFconsole.log("z")',
    'web/a': 'A',
    'web/deep/b': 'B',
  };
  const { host, server, client } = await probe({ manifest, files });
  expect(printed(host)).toEqual(['z', 'b']);
  expect(server('["thing", "things", "tag_extra"].map((key) => GetResourceMetadata("probe", key, 0))')).toEqual([
    'a',
    'c',
    '{"n":1}',
  ]);
  expect(client('["web/a", "web/deep/b", "lib/b.js"].map((file) => LoadResourceFile("probe", file))')).toEqual([
    'A',
    null,
    null,
  ]);
});

test('dependencies start first, stop last and can block a start', async () => {
  const code = `for (const e of ['onResourceStart', 'onResourceStop', 'onServerResourceStop'])
    on(e, (name) => name === GetCurrentResourceName() && console.log(e, name));`;
  const host = await boot(
    {
      app: resource({ 'server.js': code }, "dependencies { 'lib' }"),
      lib: resource({ 'server.js': code }),
      sync: resource({}, "dependency '/onesync'"),
    },
    { convars: { onesync: 'off' } },
  );
  host.command('stop lib');
  await host.advance(100);
  expect(printed(host)).toEqual([
    'onResourceStart lib',
    'onResourceStart app',
    'onResourceStop app',
    'onResourceStop lib',
  ]);
  expect(takeErrors(host)).toEqual(['start: Could not start resource sync: its dependency /onesync is not met.']);
});

test('a script that takes a wrapper’s name fails, and its resource still starts', async () => {
  const { host, server } = await probe({ files: { 'server.js': 'const _i = 1;' } });
  expect(takeErrors(host)).toEqual([expect.stringContaining("'_i' has already been declared")]);
  expect(server('GetResourceState("probe")')).toBe('started');
});

test('the file sandbox', async () => {
  const { host, server } = await probe({ resources: { other: resource({ 'a.txt': 'A' }) } });
  server(
    'globalThis.fs = require("node:fs"); globalThis.own = GetResourcePath("probe"); globalThis.other = GetResourcePath("other"); 0',
  );
  expect(
    server('fs.writeFileSync(own + "/b", fs.readFileSync(other + "/a.txt")); LoadResourceFile("probe", "b")'),
  ).toBe('A');
  expect(server('fs.readFileSync(own + "/b") instanceof Uint8Array')).toBe(true);
  expect(server(thrown('fs.readFileSync(own + "/none")'))).toContain('ENOENT');
  const refused = [
    'fs.existsSync(require("path").dirname(own))',
    'fs.existsSync(own + "/../other")',
    'fs.writeFileSync(other + "/b", "")',
  ];
  for (const code of refused) expect(server(thrown(code))).toContain('does not allow');
  expect(takeErrors(host)).toHaveLength(3);
});

test('a player joins without a ped and is readable while dropping', async () => {
  const code = `on('playerJoining', () => { console.log(source, GetPlayerPed(source)); emitNet('early', source); });
    on('playerDropped', (reason) => console.log(reason, GetPlayerIdentifierByType(source, 'license:')));`;
  const host = await boot({
    a: resource({ 'server.js': code, 'client.js': 'onNet("early", () => console.log("early"))' }),
  });
  const player = host.join({ position: ORIGIN, identifiers: ['license2:b', 'license:a'] });
  await host.advance(300);
  expect(player.ped).not.toBe(0);
  player.drop();
  expect(printed(host)).toEqual(['1 0', 'Exiting license:a']);
});

test('restricted commands need their ACE', async () => {
  const { host, server, player } = await probe();
  server(
    'for (const name of ["open", "shut"]) RegisterCommand(name, (id, args) => console.log(name, id, args.join("|")), name === "shut")',
  );
  player.command('/open a "b c"');
  player.command('/shut early');
  await host.advance(50);
  host.command('add_ace group.admin command allow; add_principal player.1 group.admin; SHUT console');
  player.command('/shut late');
  await host.advance(50);
  expect(printed(host)).toEqual(['open 1 a|b c', 'shut 0 console', 'shut 1 late']);
});

test('a kill loses the writes that were not flushed', async () => {
  const first = await probe();
  first.server(
    'SetResourceKvpNoSync("k2", "b"); FlushResourceKvp(); SetResourceKvpInt("k1", 1); SetResourceKvpNoSync("k3", "c")',
  );
  expect(first.server('GetResourceKvpString("k3")')).toBe('c');
  first.host.kill();
  const { server } = await probe({ kvp: first.host.kvp });
  expect(server('const h = StartFindKvp("k"); [FindKvp(h), FindKvp(h), FindKvp(h)]')).toEqual(['k1', 'k2', null]);
  expect(server(thrown('GetResourceKvpString("k1")'))).toContain('type int');
  expect(server('Array.from({ length: 64 }, () => StartFindKvp("")).slice(-2)')).toEqual([63, -1]);
});

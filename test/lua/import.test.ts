import { expect, test } from 'vitest';
import { luaResource, startLua } from './support.ts';

const FILES = {
  'server/who.lua': "return 'server'",
  'client/who.lua': "return 'client'",
  'shared/who.lua': "return 'shared'",
  'shared/tools/maths.lua': 'runs = (runs or 0) + 1 return { two = 2, off = false, deep = { three = 3 } }',
  'shared/nested.lua': "return { who = function() return Import('who') end }",
  'shared/notepad.lua': '\uFEFF-- saved on Windows\r\nreturn 1\r\n',
  'plain.lua': '',
  'no.lua': 'return false',
  'data/prices.json': '\uFEFF{ "potion": 200, "balls": { "great": 600 } }',
  'shared.index.lua':
    "return { Maths = 'tools.maths', Two = 'tools.maths:two', Who = 'plain', prices = 'data.prices' }",
  'server.index.lua': "return { Who = 'who' }",
  'client/index.lua': "return { Who = 'who' }",
};

/** Gives the error of a snippet. */
const failure = (run, code) => run(`return select(2, pcall(function() ${code} end))`);

test.each(['server', 'client'])('every form of Import and ImportJson works on the %s', async (side) => {
  const world = await startLua({ later: { lib: luaResource(FILES) } });
  const run = side === 'server' ? world.lua : world.clientLua;
  const own = "Import('who'), Import('shared.who'), Import('tools.maths').two, Import('plain'), Import('no')";
  expect(run(`return ${own}, Import('notepad'), ImportJson('data.prices').potion`, 'lib')).toEqual([
    side,
    'shared',
    2,
    true,
    false,
    1,
    200,
  ]);
  for (const [code, value] of [
    ["Import('@lib.tools.maths').two", 2],
    ["Import('Maths', '@lib').two", 2],
    ["Import('Maths:off', '@lib')", false],
    ["Import('Maths:deep:three', '@lib')", 3],
    ["Import({ 'Who', 'Maths:two', 'Two' }, '@lib')", [side, 2, 2]],
    ["Import('nested', '@lib').who()", side],
    ["ImportJson('@lib.data.prices').potion", 200],
    ["ImportJson('prices', '@lib').potion", 200],
    ["ImportJson({ 'prices:potion', 'prices:balls' }, '@lib')", [200, { great: 600 }]],
    ["Import('Maths', '@lib') == Import('@lib.shared.tools.maths'), runs", [true, 1]],
    ["ImportJson('prices', '@lib') == ImportJson('@lib.data.prices')", true],
  ])
    expect(run(`return ${code}`), code).toEqual(value);

  world.host.meter.reset();
  run("Import('Maths', '@lib') Import('@lib.tools.maths') ImportJson('prices', '@lib')");
  if (side === 'server') expect(world.host.meter.of('arena').nativeCalls).toBe(0);
});

test('what is missing or broken is named, with the paths that were tried', async () => {
  const broken = {
    'typo.lua': '\nreturn {',
    'flaky.lua': "\nif not isReady then error('not yet') end return 'ready'",
    'bad.json': '{ "a": ',
    'secret.lua': 'return {}',
    'server.index.lua': 'return { Odd = 5 }',
  };
  const { lua, clientLua } = await startLua({ later: { arena: luaResource(broken, '') } });
  expect(failure(lua, "Import('a.b')")).toMatch(
    /:1: There is no "a.b" in arena on the server. Tried server\/a\/b.lua, shared\/a\/b.lua, a\/b.lua.$/,
  );
  expect(failure(clientLua, "Import('secret')")).toContain("only what that resource's manifest lists under files");
  expect(failure(lua, "Import('X', '@nowhere')")).toContain('No such resource is running');
  expect(failure(lua, "Import('ListMenu', '@tallgrass')")).toContain('no "ListMenu" in tallgrass on the server');
  expect(failure(lua, "Import('secret:key')")).toContain('@arena/secret.lua has no key "key"');
  expect(failure(lua, "Import('typo')")).toContain('@arena/typo.lua:2:');
  expect(failure(lua, "ImportJson('bad')")).toContain('@arena/bad.json is not valid JSON');
  expect(failure(lua, "Import('Odd', '@arena')")).toContain('@arena/server.index.lua must return a table of paths');
  expect(failure(lua, 'Import()')).toContain('found nil');
  expect(failure(lua, "Import('a', 5)")).toContain("Expected a resource such as '@name', found number");
  expect(failure(lua, "Import('flaky')")).toContain('@arena/flaky.lua:2: not yet');
  expect(lua("isReady = true return Import('flaky')")).toBe('ready');
});

test('a cycle is reported by its chain, and a module that waits is no cycle', async () => {
  const arena = luaResource({
    'start.lua': "Import('a')",
    'a.lua': "Import('b')",
    'b.lua': "Import('a')",
    'slow.lua': 'runs = (runs or 0) + 1 Wait(200) return runs',
    'x.lua': "Wait(100) Import('y')",
    'y.lua': "Wait(100) Import('x')",
  });
  const { lua, advance } = await startLua({ later: { arena } });
  expect(failure(lua, "Import('start')")).toContain('each other: @arena/a.lua -> @arena/b.lua -> @arena/a.lua.');
  lua(`got = {} for index, name in ipairs({ 'slow', 'slow', 'x', 'y' }) do
    CreateThread(function() got[index] = select(2, pcall(Import, name)) end)
  end`);
  await advance(1000);
  expect(lua('return got')).toEqual([1, 1, ...Array(2).fill(expect.stringContaining('import each other'))]);
});

test('the helper adds two globals and no more', async () => {
  const { clientLua } = await startLua();
  const added = clientLua(`local own = setmetatable({}, { __index = _G })
    load(LoadResourceFile('tallgrass', 'import.lua'), 'import', 't', own)()
    local names = {} for name in pairs(own) do names[#names + 1] = name end return names`);
  expect(added.sort()).toEqual(['Import', 'ImportJson']);
});

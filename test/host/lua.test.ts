import { expect, test } from 'vitest';
import { printed, probe, resource, takeErrors } from './support.ts';

test('values cross between Lua and JS as msgpack carries them', async () => {
  const { server, serverLua } = await probe();
  expect(serverLua('return {}, { a = { 1, 2.5 } }, json.decode(json.encode({ b = "é" }))')).toEqual([
    [],
    { a: [1, 2.5] },
    { b: 'é' },
  ]);
  expect(
    serverLua(
      'local t = exports.probe:run("[1.0, 2 ** 31, new Uint8Array([0, 255]).buffer]") return math.type(t[1]), math.type(t[2]), t[3]:byte(1, 2)',
    ),
  ).toEqual(['integer', 'float', 0, 255]);
  expect(
    server('const v = exports.probe.lua("return vec3(1, 2, 3) * 2"); [v.type, ...new Float32Array(v.buffer.buffer)]'),
  ).toEqual([21, 2, 4, 6]);
  expect(serverLua('local at = GetEntityCoords(GetPlayerPed(1)) return type(at), #(at - vector3(3, 4, 1))')).toEqual([
    'vector3',
    5,
  ]);
  expect(serverLua('local f = exports.probe:run("(n) => n + 1") return type(f), f(1)')).toEqual(['table', 2]);
});

test('each language waits for the other', async () => {
  const { host, server, serverLua } = await probe();
  serverLua('CreateThread(function() print(exports.probe:run("new Promise((done) => setTimeout(done, 100, 7))")) end)');
  server('exports.probe.lua("Wait(500) return 8").then(console.log); 0');
  serverLua(
    'local p = promise.new() SetTimeout(700, function() p:resolve(9) end) CreateThread(function() print(Citizen.Await(p)) end)',
  );
  await host.advance(1000);
  expect(printed(host)).toEqual(['7', '8', '9']);
  expect(host.errors).toEqual([]);
});

test('net events, state bags and another resource’s script', async () => {
  const user = resource(
    {
      'server.lua':
        "RegisterNetEvent('ask', function(n) Player(source).state.n = n TriggerClientEvent('tell', source, double(n)) end)",
      'client.lua':
        "RegisterNetEvent('tell', function(n) print(double(n), LocalPlayer.state.n) end) TriggerServerEvent('ask', 1)",
    },
    "shared_script '@probe/init.lua'",
  );
  const { host } = await probe({
    manifest: "file 'init.lua'",
    files: { 'init.lua': 'function double(n) return n * 2 end' },
    resources: { user },
  });
  expect(printed(host)).toEqual(['4\t1']);
});

test('mistakes are reported once, with their place', async () => {
  const { host, clientLua } = await probe({ files: { 'server.lua': '\nerror("boom")' } });
  expect(clientLua('return GetGroundZFor_3dCoord(vec3(1, 2, 3))')).toEqual([1, 0]);
  clientLua('CreateThread(function() GetGroundZFor_3dCoord(1, 2, 3, false) end)');
  await host.advance(20);
  expect(takeErrors(host)).toEqual([
    'script: SCRIPT ERROR: @probe/server.lua:2: boom',
    'violation: GetGroundZFor_3dCoord: argument 1 must be a float, got the integer 1',
  ]);
});

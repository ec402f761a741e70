import { expect, test } from 'vitest';
import { printed, probe, takeErrors } from './support.ts';

const CREATE = 'CreatePed(28, GetHashKey("a_c_deer"), 0, 0, 5, 0, false, false)';

test('a ped needs its model, walks on the ground and outlives its resource', async () => {
  const { host, game, client } = await probe({ models: ['mew'] });
  game.models.neverLoad.add('mew');
  expect(client('["a_m_y_hipster_01", "mew", "eevee"].map((name) => IsModelInCdimage(name))')).toEqual([1, 1, false]);
  expect(client(`RequestModel("a_c_deer"); RequestModel("mew"); ${CREATE}`)).toBe(0);
  await host.advance(100);
  expect(client('HasModelLoaded("mew")')).toBe(false);
  client(`TaskGoStraightToCoord(${CREATE}, -4, 0, 0, 2, -1, 10, 0)`);
  await host.advance(1000);
  expect(game.peds).toMatchObject([{ model: 'a_c_deer', heading: 90, position: { x: expect.closeTo(-2), z: 1 } }]);
  host.stop('probe');
  await host.advance(1100);
  expect(game.peds).toMatchObject([{ task: undefined, heading: 10, position: { x: -4 } }]);
});

test.each([
  [`${CREATE}; ${CREATE}`, 'the ped pool of 256 is full'],
  ['NetworkOverrideClockTime(24, 0, 0)', 'the hour 24'],
])('%s crashes the game', async (code, cause) => {
  const { host, game, client, player } = await probe();
  game.ambientPeds = 254;
  client('RequestModel("a_c_deer")');
  await host.advance(100);
  client(code);
  await host.advance(50);
  expect(player.isConnected).toBe(false);
  expect(takeErrors(host)).toEqual([expect.stringMatching(`^crash: .*${cause}`)]);
});

test('the ground is known only near the player and below the probe', async () => {
  const { client } = await probe({ terrain: { groundZ: (x) => x, waterZ: () => 0 } });
  const ground = (args) => client(`GetGroundZFor_3dCoord(${args})`);
  expect(['9, 0, 99, false', '9, 0, 5, false', '400, 0, 999, false', '-9, 0, 9, true'].map(ground)).toEqual([
    [1, 9],
    [false, 0],
    [false, 0],
    [1, 0],
  ]);
  expect(
    client('[9, -9].map((x) => [GetWaterHeightNoWaves(x, 0, 9)[0], GetSafeCoordForPed(x, 0, 9, false, 8)[0]])'),
  ).toEqual([
    [false, 1],
    [1, false],
  ]);
});

test('NUI loses early messages and is strict about callbacks', async () => {
  const { host, game, client } = await probe({
    manifest: "ui_page 'page.html' file 'page.html' nui_callback_strict_mode 'true'",
    files: { 'page.html': 'page', 'other.css': '', 'client.js': 'console.log(SendNuiMessage("1"))' },
  });
  const page = game.nui('probe');
  const got = [];
  client(
    'SendNUIMessage({ n: 2 }); RegisterNuiCallback("echo", (data, cb) => cb(data)); RegisterNuiCallback("bare", (_, cb) => cb())',
  );
  page.listen((message) => got.push(message));
  client('SendNUIMessage({ n: 3 })');
  expect([printed(host), got, String(page.readFile(page.pagePath)), page.readFile('other.css')]).toEqual([
    ['false'],
    [{ n: 3 }],
    'page',
    undefined,
  ]);
  const answers = [];
  for (const request of [['echo', '{"a":1}'], ['bare'], ['echo', '{'], ['none'], ['echo', '1', 'other']])
    page.post(...request).then(({ status, body }) => answers.push(status + body));
  await host.advance(20);
  expect(answers).toEqual(['200{"a":1}', '404', '404']);
  expect(takeErrors(host)).toEqual([
    expect.stringContaining('exactly one argument'),
    expect.stringContaining('not JSON'),
  ]);
});

test('keys reach the game unless a page holds focus', async () => {
  const { host, game, client } = await probe();
  client(
    'for (const name of ["+go", "-go"]) RegisterCommand(name, () => console.log(name), false); RegisterKeyMapping("+go", "Go", "keyboard", "e")',
  );
  client('SetNuiFocus(true, true)');
  game.pressKey('E');
  client('SetNuiFocusKeepInput(true)');
  game.pressKey('E');
  expect(printed(host)).toEqual(['+go', '-go']);
  host.restart('probe');
  await host.advance(20);
  expect(game.focus.keyboard).toBe(false);
});

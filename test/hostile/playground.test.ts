import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { request, Server } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { siteFiles } from '../../sim/playground/files.ts';
import { serve } from '../../sim/playground/server.ts';
import { startWorld } from '../support/world.ts';

// test/browser/playground-server.test.ts has the plain cases, on the built command.

async function start(file = () => 'page', port = 0) {
  const listen = vi.spyOn(Server.prototype, 'listen');
  const visit = vi.fn(() => ({ obey() {}, leave() {} }));
  const served = await serve({ file, visit }, port);
  const [server] = listen.mock.contexts;
  listen.mockRestore();
  onTestFinished(() => void server.close().closeAllConnections());
  async function get(options) {
    const [response] = await once(request(served.url, options).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  }
  return { ...served, server, visit, get };
}

test('it listens on loopback alone, on a spare port too', async () => {
  const first = await start();
  const second = await start(undefined, first.port);
  expect(second.port).not.toBe(first.port);
  for (const { server } of [first, second]) expect(server.address().address).toBe('127.0.0.1');
});

test('a name that only looks like its own gets neither a file nor the socket', async () => {
  const { port, url, get, visit } = await start();
  const socketUrl = `${url.replace('http', 'ws')}socket`;
  for (const name of [
    `other.test:${port}`,
    `localhost.other.test:${port}`,
    `localhost:${port}.other.test`,
    'localhost',
  ]) {
    const origin = `http://${name}`;
    for (const headers of [{ host: name }, { origin }, { host: name, origin }]) {
      expect((await get({ headers })).status, JSON.stringify(headers)).toBe(403);
      await expect(once(new WebSocket(socketUrl, { headers }), 'open')).rejects.toThrow('403');
    }
  }
  expect(visit).not.toHaveBeenCalled();
});

test('another site can neither frame its page nor embed its files', async () => {
  const { headers } = await (await start()).get({});
  expect(headers).toMatchObject({
    'content-security-policy': "frame-ancestors 'self'",
    'cross-origin-resource-policy': 'same-origin',
  });
  expect(headers).not.toHaveProperty('access-control-allow-origin');
});

test('no path leads to a file that is not its own or in the manifest', async () => {
  const world = await startWorld();
  const { client } = world.session.join({ x: 0, y: 0 });
  await world.advance(200);
  const { get } = await start(siteFiles(client.nui('tallgrass')));
  const folder = join(PACKAGE_ROOT, 'dist/playground');
  const pages = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const own = [
    ...pages.map(({ parentPath, name }) => readFileSync(join(parentPath, name))),
    ...client.server.findResource('tallgrass').download.values(),
  ];
  const paths = fc
    .tuple(
      fc.constantFrom('/', '/assets/', '/nui/', '/nui/', '/nui/dist/ui/assets/', '/nui/lua/client/'),
      fc.array(fc.constantFrom('../', '../', './', '/', '..\\', '%2e%2e/', '..%2f', '%00', 'dist/'), { maxLength: 4 }),
      fc.constantFrom(
        ...['import.lua', 'client.js', 'server.js', 'dist/server.js', 'package.json', 'content/onlyserverconfig.json'],
        ...[join(PACKAGE_ROOT, 'package.json'), '__proto__', 'constructor', '*'].map(encodeURI),
      ),
    )
    .map((parts) => parts.flat().join(''));
  let found = 0;
  for (const path of fc.sample(paths, { seed: 1, numRuns: 1000 })) {
    const { status, body } = await get({ path });
    if (status === 200) found++;
    expect(status === 404 || (status === 200 && own.some((file) => file.equals(body))), path).toBe(true);
  }
  expect(found).toBeGreaterThan(0);
});

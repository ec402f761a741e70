import { once } from 'node:events';
import { type RequestOptions, request } from 'node:http';
import { expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { runCli } from '../support/cli.ts';
import { meadow, play } from './support.ts';

async function status(url: string, options: RequestOptions) {
  const [response] = await once(request(url, options).end(), 'response');
  response.resume();
  return response.statusCode;
}

const connect = (url: string, origin?: string) => new WebSocket(`${url.replace('http', 'ws')}socket`, { origin });

it('serves its page and the files that the manifest lists, and no other', async () => {
  const { url } = await play(meadow());
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  for (const path of ['/', '/nui/dist/ui/index.html']) expect(await status(url, { path }), path).toBe(200);
  for (const path of [
    '/../server.js',
    '/assets/../../../package.json',
    '/%2e%2e/server.js',
    '/%',
    '/assets',
    '/nui/dist/server.js',
    '/nui/content/onlyserverconfig.json',
    '/nui/dist/ui/assets/../../server.js',
  ])
    expect(await status(url, { path }), path).toBe(404);
  expect(await status(url, { method: 'POST' })).toBe(405);
});

it('refuses another host name and another origin', async () => {
  const { url } = await play(meadow());
  expect(await status(url, { headers: { host: `other.test:${new URL(url).port}` } })).toBe(403);
  expect(await status(url, { headers: { origin: 'http://other.test' } })).toBe(403);
  for (const origin of ['http://other.test', 'http://127.0.0.1:1', 'null', undefined])
    await expect(once(connect(url, origin), 'open'), origin).rejects.toThrow('403');
});

it('closes a socket that sends anything but an order, and carries on', async () => {
  const { url } = await play(meadow());
  for (const [message, code] of [
    ['{', 1008],
    ['null', 1008],
    ['{"kind":"teleport","x":1e999,"y":0}', 1008],
    ['{"kind":"weather","name":"RAIN; stop tallgrass"}', 1008],
    ['x'.repeat(300_000), 1009],
  ] as const) {
    const socket = connect(url, new URL(url).origin);
    await once(socket, 'open');
    socket.send(message);
    expect((await once(socket, 'close'))[0], message.slice(0, 50)).toBe(code);
  }
  expect(await status(url, {})).toBe(200);
});

it('moves to a free port when its own is busy, and says so', async () => {
  const { port } = new URL((await play(meadow())).url);
  const second = await play(meadow(), '--port', port);
  expect(second.output).toContain(`Port ${port} is busy`);
  expect(await status(second.url, {})).toBe(200);
});

it.each([
  [['--bots', 'many'], 'Expected a whole number'],
  [['no-such-folder'], 'no-such-folder'],
])('explains the bad arguments %j', (args, explanation) => {
  const { status, stderr } = runCli(['play', '--no-open', '--port', '0', ...args]);
  expect(status).toBe(1);
  expect(stderr).toContain(explanation);
});

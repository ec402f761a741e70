import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import * as v from 'valibot';
import { WebSocketServer } from 'ws';
import { Order, type Report, SOCKET_PATH } from './protocol.ts';

const ADDRESS = '127.0.0.1';
const MAX_ORDER_BYTES = 256 * 1024;

/** A page that is this far behind is not reading, and misses frames until it does. */
const MAX_BACKLOG_BYTES = 1024 * 1024;

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

export type Tell = (report: Report) => void;

export interface Site {
  /** The file at a URL's path, if it is one of the site's own. */
  file(path: string): string | Uint8Array | undefined;
  /** A page has connected. `obey` gets its orders, once checked. */
  visit(tell: Tell): { obey(order: Order): void; leave(): void };
}

export interface Served {
  url: string;
  port: number;
}

/** Takes any free port when the one asked for is busy. */
async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, ADDRESS), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    await once(server.listen(0, ADDRESS), 'listening');
  }
  return (server.address() as AddressInfo).port;
}

function parseOrder(text: string): Order | undefined {
  try {
    return v.parse(Order, JSON.parse(text));
  } catch {
    return undefined;
  }
}

/**
 * Serves the playground to its own page alone. The socket runs console commands, and any website can aim a browser at
 * 127.0.0.1: `Origin` gives away another site, and `Host` a name that has been pointed here.
 */
export async function serve(site: Site, wantedPort: number): Promise<Served> {
  const server = createServer();
  const port = await listen(server, wantedPort);
  const ownHosts = [ADDRESS, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  const isOwn = ({ headers: { host = '', origin } }: IncomingMessage): boolean =>
    ownHosts.includes(host) && (origin === undefined || origin === `http://${host}`);

  server.on('request', (request, response) => {
    if (!isOwn(request)) return response.writeHead(403).end('The playground answers only its own page.');
    if (request.method !== 'GET') return response.writeHead(405, { allow: 'GET' }).end();
    const [asked] = (request.url ?? '/').split('?');
    const path = asked === '/' ? '/index.html' : asked;
    const body = site.file(path);
    if (body === undefined) return response.writeHead(404).end('No such file.');
    response.writeHead(200, {
      'content-type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
      'cache-control': 'no-store',
      'content-security-policy': "frame-ancestors 'self'",
      'cross-origin-resource-policy': 'same-origin',
    });
    return response.end(body);
  });

  const sockets = new WebSocketServer({
    server,
    path: SOCKET_PATH,
    maxPayload: MAX_ORDER_BYTES,
    verifyClient: ({ req }, decide) => decide(req.headers.origin !== undefined && isOwn(req), 403),
  });
  sockets.on('connection', (socket) => {
    const { obey, leave } = site.visit((report) => {
      if (report.kind !== 'frame' || socket.bufferedAmount < MAX_BACKLOG_BYTES) socket.send(JSON.stringify(report));
    });
    socket.on('message', (data) => {
      if (socket.readyState !== socket.OPEN) return;
      const order = parseOrder(String(data));
      if (order) obey(order);
      else socket.close(1008, 'Not an order that the playground knows.');
    });
    // `ws` closes the socket itself after a protocol error, but throws if nobody listens for it.
    socket.on('error', () => {});
    socket.on('close', leave);
  });

  return { url: `http://${ADDRESS}:${port}/`, port };
}

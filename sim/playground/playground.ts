import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { TICK_MS } from '../../ecs/index.ts';
import { startSession } from '../session.ts';
import { siteFiles } from './files.ts';
import { Game } from './game.ts';
import { LOG_LINES, type LogLine } from './protocol.ts';
import { type Served, type Site, serve, type Tell } from './server.ts';
import widgets from './widgets.lua?raw';

const FRAME_MS = 1000 / 30;

/** A machine that cannot keep up runs the world more slowly rather than falling ever further behind. */
const MAX_FRAME_MS = 100;

/** Long enough for the player's client to load, so that the first frame has a NUI. */
const WARM_UP_MS = 1000;

const WIDGET_RESOURCE = {
  files: {
    'fxmanifest.lua': "fx_version 'cerulean'\ngame 'gta5'\nclient_script 'widgets.lua'",
    'widgets.lua': widgets,
  },
};

export interface PlaygroundOptions {
  content?: string;
  port: number;
  seed: number;
  bots: number;
}

/** Keeps the game in step with real time for as long as a page is open. */
async function run(game: Game, pages: Set<Tell>, tellAll: Tell): Promise<never> {
  for (let last = performance.now(); ; ) {
    await sleep(Math.max(1, last + FRAME_MS - performance.now()));
    const elapsed = Math.min(MAX_FRAME_MS, performance.now() - last);
    last = performance.now();
    if (pages.size === 0) continue;
    let due = elapsed * game.speed;
    for (; due > 0 && performance.now() - last < MAX_FRAME_MS; due -= TICK_MS)
      await game.advance(Math.min(due, TICK_MS));
    tellAll({ kind: 'frame', frame: game.frame() });
  }
}

/** Runs until the process ends. */
export async function startPlayground({ content, port, seed, bots }: PlaygroundOptions): Promise<Served> {
  const pages = new Set<Tell>();
  const tellAll: Tell = (report) => {
    for (const tell of pages) tell(report);
  };
  const log: LogLine[] = [];
  const record = (source: string, text: string): void => {
    const line = { id: (log.at(-1)?.id ?? 0) + 1, source, text: stripVTControlCharacters(text) };
    if (log.push(line) > LOG_LINES) log.shift();
    tellAll({ kind: 'log', lines: [line] });
  };

  const session = await startSession({
    content,
    seed,
    resources: { 'tallgrass-widgets': WIDGET_RESOURCE },
    onLog: ({ side, text }) => record(side, text),
  });
  process.once('exit', () => session.close());
  const game = new Game(session, bots, tellAll);
  await game.advance(WARM_UP_MS);
  const visit: Site['visit'] = (tell) => {
    pages.add(tell);
    tell({ kind: 'atlas', atlas: game.atlas() });
    tell({ kind: 'log', lines: log });
    return {
      obey(order): void {
        if (order.kind === 'command') record('>', order.line);
        try {
          game.obey(order, tell);
        } catch (error) {
          record('host', String(error));
        }
      },
      leave(): void {
        pages.delete(tell);
        game.walker.steer(0, 0);
      },
    };
  };
  const served = await serve({ file: siteFiles(game.nui), visit }, port);
  void run(game, pages, tellAll);
  return served;
}

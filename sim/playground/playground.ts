import { setTimeout as sleep } from 'node:timers/promises';
import { TICK_MS } from '../../ecs/index.ts';
import { withoutColours } from '../console-text.ts';
import { SHIPPED_CONTENT } from '../paths.ts';
import { startSession } from '../session.ts';
import { siteFiles } from './files.ts';
import { Game } from './game.ts';
import { Inspections } from './inspections.ts';
import { LiveContent } from './live-content.ts';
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
  addons?: readonly string[];
  port: number;
  seed: number;
  bots: number;
}

/** Keeps the game in step with real time for as long as a page is open. */
async function run(
  game: Game,
  live: LiveContent,
  inspections: Inspections,
  pages: Set<Tell>,
  tellAll: Tell,
): Promise<never> {
  for (let last = performance.now(); ; ) {
    await sleep(Math.max(1, last + FRAME_MS - performance.now()));
    const elapsed = Math.min(MAX_FRAME_MS, performance.now() - last);
    last = performance.now();
    if (pages.size === 0) continue;
    live.update();
    // A paused world runs the ticks that a reload takes, and no more.
    let due = game.speed === 0 && live.isReloading ? TICK_MS : elapsed * game.speed;
    for (; game.steps > 0; game.steps--) await game.advance(TICK_MS);
    for (; due > 0 && performance.now() - last < MAX_FRAME_MS; due -= TICK_MS)
      await game.advance(Math.min(due, TICK_MS));
    tellAll({ kind: 'frame', frame: game.frame() });
    inspections.update();
  }
}

/** Runs until the process ends. */
export async function startPlayground({ content, addons, port, seed, bots }: PlaygroundOptions): Promise<Served> {
  const pages = new Set<Tell>();
  const tellAll: Tell = (report) => {
    for (const tell of pages) tell(report);
  };
  const log: LogLine[] = [];
  const record = (source: string, text: string): void => {
    const line = {
      id: (log.at(-1)?.id ?? 0) + 1,
      source,
      text: withoutColours(text),
    };
    if (log.push(line) > LOG_LINES) log.shift();
    tellAll({ kind: 'log', lines: [line] });
  };

  const session = await startSession({
    content,
    addons,
    seed,
    resources: { 'tallgrass-widgets': WIDGET_RESOURCE },
    onLog: ({ side, text }) => record(side, text),
  });
  process.once('exit', () => session.close());
  const game = new Game(session, bots, tellAll);
  game.onChat((text) => record('chat', text));
  const live = new LiveContent(session, content ?? SHIPPED_CONTENT, tellAll, () => game.followContent());
  const inspections = new Inspections(session, live);
  await live.watch((error) => record('host', `Saves may go unnoticed; run reloadContent after one. ${error}`));
  await game.advance(WARM_UP_MS);
  const visit: Site['visit'] = (tell) => {
    pages.add(tell);
    live.greet(tell);
    tell({ kind: 'log', lines: log });
    return {
      obey(order): void {
        if (order.kind === 'command') record('>', order.line);
        try {
          if (order.kind !== 'inspect') game.obey(order, tell);
          else if (order.isOpen) inspections.open(tell, order.target);
          else inspections.close(tell);
        } catch (error) {
          record('host', String(error));
        }
      },
      leave(): void {
        pages.delete(tell);
        inspections.close(tell);
        game.walker.steer(0, 0);
      },
    };
  };
  const served = await serve({ file: siteFiles(game.nui), visit }, port);
  void run(game, live, inspections, pages, tellAll);
  return served;
}

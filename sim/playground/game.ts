import { PED_HEIGHT } from '../../components/body.ts';
import { LANGUAGE_COMMAND } from '../../components/dialogue.ts';
import type { PageMessage } from '../../components/page.ts';
import { formatTime } from '../../components/sky.ts';
import type { Client, Nui, Player } from '../host/index.ts';
import { GameMenus } from '../host/natives/client/dialogue.ts';
import { Display } from '../host/natives/client/display.ts';
import { RESOURCE, type Session } from '../session.ts';
import { Cast } from './cast.ts';
import { Monitor } from './monitor.ts';
import { type Owners, Plates } from './plates.ts';
import type { Frame, Order } from './protocol.ts';
import type { Tell } from './server.ts';
import { Sightings } from './sightings.ts';
import { Walker } from './walker.ts';

const START = { x: -430, y: 1130 };
/** NPCs say it, as `$player`. */
const PLAYER_NAME = 'Alex';
const NEIGHBOURS = 3;
const NEIGHBOURHOOD = 160;

/** The game's control for walking sideways. */
const MOVE_CONTROL = 30;

/** The session as one player plays it. */
export class Game {
  readonly nui: Nui;
  readonly walker: Walker;
  speed = 1;
  /** Single ticks that have been asked for and have yet to run. */
  steps = 0;
  private readonly player: Player & { client: Client };
  private readonly sightings: Sightings;
  private cast: Cast;
  private readonly monitor: Monitor;
  private plates = new Plates();
  private language = 'en';
  /** The client's running copy of the resource. Each start makes a new one, and a new page with it. */
  private script: unknown;
  private starts = 0;

  constructor(
    private readonly session: Session,
    bots: number,
    private readonly tellAll: Tell,
  ) {
    this.sightings = new Sightings(session);
    this.cast = new Cast(session.content);
    session.host.on('onResourceStop', (name) => name === RESOURCE && this.sightings.clear());
    this.player = session.join(START, { name: PLAYER_NAME });
    session.host.addAce(`player.${this.player.id}`, 'command');
    this.nui = this.player.client.nui(RESOURCE);
    this.walker = new Walker(this.player, session.landscape);
    this.monitor = new Monitor(this.player.client);
    session.addBots(Math.min(bots, NEIGHBOURS), { at: START, spread: NEIGHBOURHOOD, speed: 1.5 });
    session.addBots(Math.max(0, bots - NEIGHBOURS));
  }

  async advance(ms: number): Promise<void> {
    if (this.canWalk()) this.walker.move(ms / 1000);
    this.monitor.aimCamera();
    await this.session.advance(ms);
    const script = this.player.client.scripts.get(RESOURCE);
    if (script === this.script) return;
    this.script = script;
    this.plates = new Plates();
    if (!script) return;
    this.starts++;
    this.nui.listen((message) => {
      this.plates.hear(message as PageMessage);
      this.tellAll({ kind: 'nui', now: this.session.host.now, message });
    });
  }

  obey(order: Exclude<Order, { kind: 'inspect' }>, tell: Tell): void {
    const { host } = this.session;
    const { client } = this.player;
    if (order.kind === 'steer') this.walker.steer(order.east, order.north, order.isFast);
    else if (order.kind === 'teleport') this.walker.place(order);
    else if (order.kind === 'view') this.monitor.follow(order);
    else if (order.kind === 'screen') this.monitor.choose(order.name);
    else if (order.kind === 'safeZone') client.part(Display).safeZone = order.size;
    else if (order.kind === 'pauseMenu') client.part(GameMenus).isPaused = order.isOpen;
    else if (order.kind === 'widget') client.execute(`showWidget "${order.name}"`);
    else if (order.kind === 'key') client.pressKey(order.key);
    else if (order.kind === 'weather') host.command(`setWeather ${order.name}`);
    else if (order.kind === 'hour') host.command(`setTime ${formatTime(order.hour * 60)}`);
    else if (order.kind === 'speed') this.speed = order.speed;
    else if (order.kind === 'step') [this.speed, this.steps] = [0, this.steps + 1];
    else if (order.kind === 'resetTimes') host.callExport(RESOURCE, 'resetStats');
    else if (order.kind === 'language') this.speak(order.language);
    else if (order.kind === 'command') this.command(order.line.trim());
    else void this.nui.post(order.name, order.body).then((answer) => tell({ kind: 'answer', id: order.id, ...answer }));
  }

  /** Hears what the server writes to the player's chat, where their commands are answered. */
  onChat(hear: (text: string) => void): void {
    this.player.onNet('chat:addMessage', (message) => {
      const sent = message as string | { args?: unknown[] } | undefined;
      hear(typeof sent === 'string' ? sent : String(sent?.args?.at(-1) ?? ''));
    });
  }

  /** The session's content has been replaced, and the ground may have moved. */
  followContent(): void {
    this.cast = new Cast(this.session.content);
    for (const { position } of this.session.host.players)
      position.z = this.session.landscape.surfaceZ(position.x, position.y) + PED_HEIGHT;
  }

  frame(): Frame {
    const { host, content } = this.session;
    const { client, position, heading } = this.player;
    const { defaultWeather, defaultTime } = content.config.weather;
    const { keyboard: hasKeyboard, cursor: hasCursor, keepInput: keepsInput } = this.nui.focus;
    const path = this.script ? this.nui.pagePath : undefined;
    const owners: Owners = this.monitor.showsPlates ? this.plates.owners() : new Map();
    const all = [...client.peds, ...client.pool.others.values()];
    // Those with a plate come first, so that no guess takes their mark.
    const bodies = new Set([...all.filter(({ handle }) => owners.has(handle)), ...all]);
    const figures = this.cast.figures(position, bodies, owners, this.language);
    return {
      now: host.now,
      speed: this.speed,
      weather: client.weather ?? defaultWeather,
      minute: client.clock ? client.clock.hour * 60 + client.clock.minute : defaultTime,
      player: { serverId: this.player.id, x: position.x, y: position.y, heading },
      bots: host.players
        .filter((other) => other !== this.player)
        .map(({ id, position: { x, y } }) => ({ serverId: id, x, y })),
      pokemon: this.sightings.markers(
        [...bodies].filter(({ handle }) => client.pool.local.has(handle)),
        owners,
      ),
      figures,
      blips: this.cast.blips(this.language),
      language: this.language,
      screen: this.monitor.state(),
      keys: [...client.keyMappings].map(({ key, label }) => ({ key, label })),
      nui: path ? { id: this.starts, resource: RESOURCE, path, hasKeyboard, hasCursor, keepsInput } : undefined,
    };
  }

  private canWalk(): boolean {
    const { client } = this.player;
    const { keyboard, keepInput } = client.focus;
    const isLocked = client.part(Display).disabledControls.includes(MOVE_CONTROL);
    return (!keyboard || keepInput) && !isLocked && !client.part(GameMenus).isPaused;
  }

  /** As in the game, a slash makes it the player's command, which knows where they stand. */
  private command(line: string): void {
    if (line.startsWith('/')) this.player.command(line);
    else this.session.host.command(line);
  }

  private speak(language: string): void {
    this.language = language;
    this.player.client.execute(`${LANGUAGE_COMMAND} ${language}`);
  }
}

import { LANGUAGE_COMMAND } from '../../components/dialogue.ts';
import { formatTime } from '../../components/sky.ts';
import { Camera } from '../host/client/camera.ts';
import type { Client, Nui, Player } from '../host/index.ts';
import { RESOURCE, type Session } from '../session.ts';
import { Cast } from './cast.ts';
import type { Atlas, Frame, Order } from './protocol.ts';
import type { Tell } from './server.ts';
import { Sightings } from './sightings.ts';
import { Walker } from './walker.ts';

const START = { x: -430, y: 1130 };
const NEIGHBOURS = 3;
const NEIGHBOURHOOD = 160;

/** Metres above the player. Labels float one metre up, and match the map at that height. */
const CAMERA_HEIGHT = 20;
const LABEL_HEIGHT = 1;

/** The session as one player plays it. */
export class Game {
  readonly nui: Nui;
  readonly walker: Walker;
  speed = 1;
  private readonly player: Player & { client: Client };
  private readonly sightings: Sightings;
  private readonly cast: Cast;
  private language = 'en';
  /** The client's running copy of the resource. Each start makes a new one, and a new page with it. */
  private script: unknown;
  private starts = 0;
  private viewSpan = 50;

  constructor(
    private readonly session: Session,
    bots: number,
    private readonly tellAll: Tell,
  ) {
    this.sightings = new Sightings(session);
    this.cast = new Cast(session.content);
    session.host.on('onResourceStop', (name) => name === RESOURCE && this.sightings.clear());
    this.player = session.join(START, { name: 'You' });
    this.nui = this.player.client.nui(RESOURCE);
    this.walker = new Walker(this.player, session.landscape);
    session.addBots(Math.min(bots, NEIGHBOURS), { at: START, spread: NEIGHBOURHOOD, speed: 1.5 });
    session.addBots(Math.max(0, bots - NEIGHBOURS));
  }

  async advance(ms: number): Promise<void> {
    this.walker.move(ms / 1000);
    this.aimCamera();
    await this.session.advance(ms);
    const script = this.player.client.scripts.get(RESOURCE);
    if (script === this.script) return;
    this.script = script;
    if (!script) return;
    this.starts++;
    this.nui.listen((message) => this.tellAll({ kind: 'nui', now: this.session.host.now, message }));
  }

  obey(order: Order, tell: Tell): void {
    const { host } = this.session;
    if (order.kind === 'steer') this.walker.steer(order.east, order.north, order.isFast);
    else if (order.kind === 'teleport') this.walker.place(order);
    else if (order.kind === 'view') this.viewSpan = order.span;
    else if (order.kind === 'key') this.player.client.pressKey(order.key);
    else if (order.kind === 'weather') host.command(`setWeather ${order.name}`);
    else if (order.kind === 'hour') host.command(`setTime ${formatTime(order.hour * 60)}`);
    else if (order.kind === 'speed') this.speed = order.speed;
    else if (order.kind === 'language') this.speak(order.language);
    else if (order.kind === 'command') host.command(order.line.trim().replace(/^\//, ''));
    else void this.nui.post(order.name, order.body).then((answer) => tell({ kind: 'answer', id: order.id, ...answer }));
  }

  atlas(): Atlas {
    const { config, biomes, maps, zones } = this.session.content;
    return {
      bounds: config.map,
      zones,
      biomes: maps.biomes.map(({ biome, size, painted }) => ({
        name: biome,
        isWater: biomes.some(({ name, water }) => name === biome && water),
        size,
        painted: Buffer.from(painted).toString('base64'),
      })),
    };
  }

  frame(): Frame {
    const { host, content } = this.session;
    const { client, position, heading } = this.player;
    const { defaultWeather, defaultTime } = content.config.weather;
    const { keyboard: hasKeyboard, cursor: hasCursor } = this.nui.focus;
    const path = this.script ? this.nui.pagePath : undefined;
    const bodies = new Set([...client.peds, ...client.pool.others.values()]);
    const figures = this.cast.figures(position, bodies, this.language);
    return {
      now: host.now,
      speed: this.speed,
      weather: client.weather ?? defaultWeather,
      minute: client.clock ? client.clock.hour * 60 + client.clock.minute : defaultTime,
      player: { x: position.x, y: position.y, heading },
      bots: host.players.filter((other) => other !== this.player).map(({ position: { x, y } }) => ({ x, y })),
      pokemon: this.sightings.markers(client.peds.filter((ped) => bodies.has(ped)).map((ped) => ped.position)),
      figures,
      blips: this.cast.blips(this.language),
      language: this.language,
      nui: path ? { id: this.starts, resource: RESOURCE, path, hasKeyboard, hasCursor } : undefined,
    };
  }

  /** Looks straight down with the map's view, so that what the NUI projects lies over the right marks. */
  private aimCamera(): void {
    const { position, client } = this.player;
    const camera = client.part(Camera);
    camera.pose = { position: { ...position, z: position.z + CAMERA_HEIGHT }, rotation: { x: -90, y: 0, z: 0 } };
    camera.fov = (Math.atan2(this.viewSpan / 2, CAMERA_HEIGHT - LABEL_HEIGHT) * 360) / Math.PI;
  }

  private speak(language: string): void {
    this.language = language;
    this.player.client.execute(`${LANGUAGE_COMMAND} ${language}`);
  }
}

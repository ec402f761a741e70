import { PED_HEIGHT } from '../../components/body.ts';
import { Random } from '../../ecs/random.ts';
import { distanceBetween, type Point, pointAhead } from '../../systems/shared/geometry.ts';
import type { Host, Player } from '../host/index.ts';
import type { Landscape } from '../landscape.ts';
import { actAsClient } from './bot.ts';
import { isLand, pickHome, TRIES_FOR_LAND } from './homes.ts';

const DRIVING_SHARE = 0.2;
const WALKING_SPEED = 1.5;
const DRIVING_SPEED = 20;
const SECONDS_PER_COURSE = { min: 4, max: 12 };

/** A bot looks up the ground's height once in this many metres. */
const STRIDE = 3;

export interface BotOptions {
  /** Default: 60% in the city and the rest across the island. */
  at?: Point;
  /** Starts them anywhere within this distance of `at`. */
  spread?: number;
  /** Metres a second. Default: a fifth drive and the rest walk. */
  speed?: number;
  bucket?: number;
  /** Keeps them within `spread` of `at`. */
  stays?: boolean;
}

export interface Bot {
  readonly player: Player;
  speed: number;
  /** Seconds until it next chooses a heading. */
  courseLeft: number;
  /** Metres per metre travelled, along each axis. */
  course: Point;
  mayGo(point: Point): boolean;
  /** Metres since it was last put on the ground. */
  stride: number;
}

/** Light players who roam the island and keep out of the water. */
export class Crowd {
  readonly bots = new Set<Bot>();
  private readonly random: Random;

  constructor(
    private readonly host: Host,
    private readonly landscape: Landscape,
    seed: number,
  ) {
    this.random = new Random(seed);
  }

  add({ at, spread = 0, speed, bucket, stays }: BotOptions = {}): Bot {
    const { random } = this;
    const { x, y } = at
      ? pointAhead(at, random.between(0, 360), spread * Math.sqrt(random.next()))
      : pickHome(random, this.landscape);
    const position = { x, y, z: this.landscape.surfaceZ(x, y) + PED_HEIGHT };
    const player = this.host.join({ position, bucket, heading: random.between(0, 360), light: true });
    const usualSpeed = random.chance(DRIVING_SHARE) ? DRIVING_SPEED : WALKING_SPEED;
    const mayGo = (point: Point): boolean =>
      stays && at ? distanceBetween(at, point) <= spread : isLand(point, this.landscape);
    const bot = { mayGo, player, speed: speed ?? usualSpeed, courseLeft: 0, course: { x: 0, y: 0 }, stride: 0 };
    actAsClient(player, this.landscape);
    this.bots.add(bot);
    return bot;
  }

  remove(bot: Bot): void {
    this.bots.delete(bot);
    bot.player.drop();
  }

  move(seconds: number, bots: Iterable<Bot> = this.bots): void {
    for (const bot of bots) {
      if (bot.speed === 0) continue;
      if (bot.courseLeft <= 0) this.steer(bot);
      bot.courseLeft -= seconds;
      const { position } = bot.player;
      position.x += bot.course.x * bot.speed * seconds;
      position.y += bot.course.y * bot.speed * seconds;
      bot.stride += bot.speed * seconds;
      if (bot.stride < STRIDE) continue;
      bot.stride = 0;
      position.z = this.landscape.surfaceZ(position.x, position.y) + PED_HEIGHT;
    }
  }

  /** Turns a little, or further if that course would end in the water or off the island. */
  private steer(bot: Bot): void {
    const { random } = this;
    const { player } = bot;
    bot.courseLeft = random.between(SECONDS_PER_COURSE.min, SECONDS_PER_COURSE.max);
    player.heading = (player.heading + random.between(-40, 40) + 360) % 360;
    const isAshore = bot.mayGo(player.position);
    for (let tries = isAshore ? TRIES_FOR_LAND : 0; tries > 0; tries--) {
      if (bot.mayGo(pointAhead(player.position, player.heading, bot.speed * bot.courseLeft))) break;
      player.heading = random.between(0, 360);
    }
    bot.course = pointAhead({ x: 0, y: 0 }, player.heading, 1);
  }
}

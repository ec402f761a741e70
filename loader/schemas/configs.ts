import * as v from 'valibot';
import { toLocale } from '../../components/dialogue.ts';
import { WEATHERS } from '../../components/weathers.ts';
import type { ServerConfig, SharedConfig } from '../definitions.ts';
import {
  choice,
  components,
  defaulted,
  flag,
  level,
  list,
  number,
  object,
  type Schema,
  text,
  whole,
} from './common.ts';

const amount = number({ min: 0 });
const positive = v.pipe(number(), v.gtValue(0, 'a number above 0'));
const count = whole({ min: 0 });
const chance = number({ min: 0, max: 1 });

const TIME = 'a time such as "06:30", or a whole hour from 0 up to 24';
const timeOfDay: Schema<number> = v.pipe(
  v.union(
    [
      v.pipe(v.string(), v.regex(/^(?:(?:[01]?\d|2[0-3]):[0-5]\d|24:00)$/, TIME)),
      v.pipe(v.number(), v.integer(TIME), v.minValue(0, TIME), v.maxValue(24, TIME)),
    ],
    TIME,
  ),
  v.transform((time) => {
    const [hours, minutes = 0] = String(time).split(':').map(Number);
    return hours * 60 + minutes;
  }),
);

export const DEFAULT_TIERS: Record<string, number> = { E: 30, D: 15, C: 10, B: 8, A: 4, S: 2, SS: 1 };

const tierWeights = v.pipe(
  v.record(v.string(), amount, 'weights by tier, such as { "E": 30 }'),
  v.minEntries(1, 'at least one tier'),
  v.check(
    (weights) => new Set(Object.keys(weights).map((tier) => tier.toUpperCase())).size === Object.keys(weights).length,
    'each tier once, whatever its letter case',
  ),
  // Commonest first, so that the order in the file has no effect on a seeded run.
  v.transform((weights) => {
    const tiers = Object.entries(weights).map(([tier, weight]) => [tier.toUpperCase(), weight] as const);
    return Object.fromEntries(tiers.sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1)));
  }),
);

export const serverConfigSchema: Schema<ServerConfig> = object({
  spawnChanceByTier: defaulted(tierWeights, DEFAULT_TIERS, 'The weight of each tier.'),
  spawnRandomPeriod: defaulted(positive, 0.5, "Average minutes between a player's spawn checks."),
  spawnCloseDistanceBlock: defaulted(amount, 15, 'Metres kept free around players and wild Pokémon.'),
  spawnWildAreaRadius: defaulted(amount, 100, 'Radius in metres of the area that is counted.'),
  spawnWildAreaMaxCount: defaulted(count, 4, 'Wild Pokémon in that area that stop further spawns.'),
  spawnWildGlobalMaxCount: defaulted(count, 3000, 'The most wild Pokémon on the server.'),
  spawnMinTime: defaulted(amount, 5, 'Minutes before a Pokémon may despawn.'),
  spawnSaturedChunkTime: defaulted(amount, 2, 'Minutes for which a saturated chunk is blocked.'),
  spawnChunkSize: defaulted(number({ min: 1 }), 100, 'The side of a chunk in metres.'),
  spawnChunkMinPokemon: defaulted(count, 4, 'Pokémon spawned when a player enters an empty chunk.'),
  despawnRandomProb: defaulted(chance, 0.1, 'Chance each minute of despawning at middle distance.'),
  despawnCloseDistanceBlock: defaulted(amount, 25, 'Metres within which a player prevents despawning.'),
  despawnFarDistance: defaulted(amount, 500, 'Metres from every player that count as far.'),
  despawnFarRandomProb: defaulted(chance, 1, 'Chance each minute of despawning when far.'),
  catchChanceByTier: defaulted(
    v.record(v.string(), chance, 'chances by tier, such as { "E": 0.8 }'),
    { E: 0.8, D: 0.65, C: 0.5, B: 0.4, A: 0.25, S: 0.12, SS: 0.04 },
    "A plain ball's chance on a Pokémon of the lowest level.",
  ),
  catchFleeProb: defaulted(chance, 0.2, 'Chance that a Pokémon flees after a failed throw.'),
  maxGlobalLevel: defaulted(level, 100, 'The level that white stands for on a level map.'),
});

const MOSTLY_FAIR = [
  'EXTRASUNNY',
  'EXTRASUNNY',
  'CLEAR',
  'CLEAR',
  'CLEAR',
  'CLOUDS',
  'CLOUDS',
  'OVERCAST',
  'SMOG',
  'FOGGY',
  'CLEARING',
  'RAIN',
  'THUNDER',
];

const weather = object({
  mode: defaulted(choice(['auto', 'lead', 'follow']), 'auto', 'Whether to set the sky or follow a weather resource.'),
  defaultTime: defaulted(
    v.pipe(
      timeOfDay,
      v.transform((minutes) => minutes % 1440),
    ),
    '12:00',
    'The time at start.',
  ),
  defaultWeather: defaulted(choice(WEATHERS), 'CLEAR', 'The weather at start.'),
  timeSpeed: defaulted(amount, 1, '1 is a 48-minute day; 0 stops the clock.'),
  weatherSet: defaulted(
    list(choice(WEATHERS), 0, 'a list of weathers'),
    MOSTLY_FAIR,
    'The weathers to change between.',
  ),
  changePeriod: defaulted(positive, 15, 'Real minutes between changes of weather.'),
  dayStart: defaulted(timeOfDay, '06:00', 'When day begins.'),
  dayEnd: defaulted(timeOfDay, '20:00', 'When night begins.'),
});

const map = object({
  minX: defaulted(number(), -5661, 'The west edge.'),
  maxX: defaulted(number(), 6694, 'The east edge.'),
  minY: defaulted(number(), -4059, 'The south edge.'),
  maxY: defaulted(number(), 8429, 'The north edge.'),
});

const bodies = object({
  maxPeds: defaulted(whole({ min: 0, max: 256 }), 32, 'The most peds that each client draws.'),
  range: defaulted(positive, 150, 'Metres within which it draws them.'),
});

const modules = object({
  items: defaulted(flag, true, 'The bag, the wallet and shops.'),
  party: defaulted(flag, true, 'The party and the Pokédex.'),
  catching: defaulted(flag, true, 'Throwing balls. It needs items and party.'),
  quests: defaulted(flag, true, 'Quests, the tracker and the journal.'),
  battles: defaulted(flag, true, 'The battle actions and the battle record.'),
});

const language = v.pipe(
  text,
  v.check((code) => toLocale(code) !== undefined, 'a language code such as "es" or "es_ES"'),
);

export const sharedConfigSchema: Schema<SharedConfig> = object({
  spawnWildMinDistance: defaulted(amount, 50, 'The least metres from the player to a spawn.'),
  spawnWildMaxDistance: defaulted(amount, 300, 'The most metres from the player to a spawn.'),
  spawnWildInFrontProb: defaulted(chance, 0.4, 'Chance that a spawn is placed ahead of the player.'),
  locale: defaulted(language, 'en', 'The language code.'),
  weather: defaulted(weather, {}, 'The clock and the weather.'),
  map: defaulted(map, {}, 'The part of the world that map images cover.'),
  bodies: defaulted(bodies, {}, "Each client's budget of peds."),
  modules: defaulted(modules, {}, 'Which parts of the game run. A change needs a restart.'),
  player: defaulted(object({ components }), {}, 'What every player starts with.'),
});

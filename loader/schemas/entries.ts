import * as v from 'valibot';
import { WEATHERS } from '../../components/weathers.ts';
import { ANY, type Biome, type SpawnEntry, type Species, type Zone } from '../definitions.ts';
import { formatCount, LIMITS } from '../limits.ts';
import {
  choice,
  components,
  dashedName,
  defaulted,
  described,
  flag,
  level,
  list,
  number,
  object,
  type Schema,
  text,
  toDashed,
  upperName,
  whole,
} from './common.ts';

const dexNumber = described(whole({ min: 1, max: 0xffff }), 'The Pokédex number.');
const speciesName = described(dashedName, 'The species, in lower case with dashes: mr-mime.');
const biomeNames = list(upperName, 1, 'a list of one or more biomes');
const groupSize = whole({ min: 1, max: 100 });

const typeName = v.union(
  [
    dashedName,
    v.pipe(
      v.object({ type: v.object({ name: text }) }),
      v.transform(({ type }) => toDashed(type.name)),
    ),
  ],
  'a type such as "grass", or PokeAPI\'s { "type": { "name": "grass" } }',
);

function toLabel(name: string): string {
  return name.replaceAll('-', ' ').replace(/(?<=^| )./g, (letter) => letter.toUpperCase());
}

export const speciesSchema: Schema<Species> = v.pipe(
  object({
    id: dexNumber,
    name: speciesName,
    label: v.optional(described(text, 'The name that players see.')),
    types: defaulted(list(typeName, 0, 'a list of types'), [], 'Its types; they choose the stand-in model.'),
    model: v.optional(described(text, 'The ped model. By default, the name.')),
  }),
  v.transform(({ id, name, label = toLabel(name), types, model = name }) => ({ id, name, label, types, model })),
);

export const biomeSchema: Schema<Biome> = object({
  id: described(whole({ min: 0 }), 'A number that no other biome has.'),
  name: described(
    v.pipe(upperName, v.notValue(ANY, `another name, since ${ANY} stands for any biome`)),
    'The name that spawns, zones and maps use.',
  ),
  water: defaulted(flag, false, 'Whether the biome lies on water.'),
});

export const spawnSchema: Schema<SpawnEntry> = object({
  id: dexNumber,
  name: speciesName,
  minLevel: described(level, 'The lowest level it appears at.'),
  maxLevel: described(level, 'The highest level it appears at.'),
  tier: described(upperName, 'Its rarity: a key of spawnChanceByTier.'),
  biomes: described(biomeNames, 'Where it appears. X is anywhere.'),
  climates: described(
    list(choice([...WEATHERS, ANY]), 1, 'a list of one or more climates'),
    'The weathers it appears in. X is any.',
  ),
  schedule: described(choice(['D', 'N', ANY]), 'D by day, N by night, X at any time.'),
  weight: defaulted(v.pipe(number(), v.gtValue(0, 'a number above 0')), 1, 'Its share within its tier.'),
  group: defaulted(
    v.pipe(
      object({ min: defaulted(groupSize, 1, 'The fewest.'), max: v.optional(described(groupSize, 'The most.')) }),
      v.transform(({ min, max = min }) => ({ min, max })),
    ),
    {},
    'How many appear together.',
  ),
  model: v.optional(described(text, "A ped model to use in place of the species' own.")),
  components,
});

const point = v.object(
  { x: described(number(), 'Metres east.'), y: described(number(), 'Metres north.') },
  'a point as { "x": 1.5, "y": 2 } or [1.5, 2]',
);

export const zoneSchema: Schema<Zone> = object({
  name: described(text, 'A name that no other zone has.'),
  points: described(
    v.pipe(
      list(point, 3, 'a list of three or more points'),
      v.maxLength(
        LIMITS.zonePoints,
        `at most ${formatCount(LIMITS.zonePoints)} points (simplify the outline, or split the zone)`,
      ),
    ),
    'The corners, in order around the zone.',
  ),
  options: defaulted(
    object({
      minZ: v.optional(described(number(), 'The height of its floor.')),
      maxZ: v.optional(described(number(), 'The height of its ceiling.')),
    }),
    {},
    'Limits in height.',
  ),
  utilities: defaulted(
    v.looseObject(
      {
        biome: v.optional(
          described(list(upperName, 0, 'a list of biomes'), 'Its biomes, in place of those of the maps.'),
        ),
        level: v.optional(
          described(
            object({ min: described(level, 'The lowest level.'), max: described(level, 'The highest level.') }),
            'Its levels, in place of those of the maps.',
          ),
        ),
        noSpawn: v.optional(described(flag, 'Whether wild spawns are kept out.')),
      },
      'an object such as { "biome": … }',
    ),
    {},
    'What the zone does.',
  ),
});

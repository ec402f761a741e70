import * as v from 'valibot';
import { defineExport, type Export } from '../../../ecs/index.ts';
import { toDashed } from '../../../loader/schemas/common.ts';
import { entityId, position, table } from '../../shared/plain-values.ts';
import { Places } from '../places/atlas.ts';
import { hourAndMinute, weatherName } from '../sky/schemas.ts';
import { Sky } from '../sky/sky.ts';
import { Wildlife } from '../wildlife/population.ts';

const whole = v.pipe(v.number(), v.integer());

export const natureExports: Export[] = [
  defineExport({
    name: 'spawnPokemon',
    parameters: {
      species: v.pipe(v.string(), v.transform(toDashed)),
      position,
      options: table(
        v.strictObject({
          level: v.nullish(v.pipe(whole, v.minValue(1), v.maxValue(65_535))),
          bucket: v.nullish(whole, 0),
        }),
      ),
    },
    run(world, { species, position: { x, y, z }, options }) {
      const wildlife = world.service(Wildlife);
      if (!wildlife.findSpecies(species))
        throw new Error(`"species" is wrong. There is no "${species}" in pokemon.json.`);
      const level = options.level ?? wildlife.rollLevel(species);
      return wildlife.spawn({
        species,
        level,
        x,
        y,
        z: z ?? 0,
        bucket: options.bucket,
        footing: z === undefined ? 'unknown' : 'ground',
      });
    },
  }),
  defineExport({
    name: 'despawnPokemon',
    parameters: { entity: entityId, reason: v.optional(v.string(), 'removed') },
    run: (world, { entity, reason }) => world.service(Wildlife).despawn(entity, reason),
  }),
  defineExport({
    name: 'getSiteAt',
    parameters: { position },
    run(world, { position: { x, y, z } }) {
      const site = world.service(Places).siteAt(x, y, z);
      return { ...site, level: Number.isFinite(site.level.max) ? site.level : { min: site.level.min } };
    },
  }),
  defineExport({
    name: 'setWeather',
    parameters: { weather: weatherName, hold: v.optional(v.boolean(), false) },
    run(world, { weather, hold }) {
      const sky = world.service(Sky);
      if (sky.source === undefined) sky.setWeather(weather, { hold });
      return sky.source === undefined;
    },
  }),
  defineExport({
    name: 'setTime',
    parameters: hourAndMinute,
    run(world, { hour, minute }) {
      const sky = world.service(Sky);
      if (sky.source === undefined) sky.setClock({ minute: hour * 60 + minute });
      return sky.source === undefined;
    },
  }),
];

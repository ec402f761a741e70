import * as v from 'valibot';
import { type Converters, createConverters } from '../../../components/hud/converters.ts';
import { defineExport, type Export } from '../../../ecs/index.ts';
import { Callers } from '../../shared/callers.ts';
import { Hud, OwnDisplay } from './display.ts';

const number = v.pipe(v.number(), v.finite());
const positive = v.pipe(number, v.gtValue(0));

const RECTANGLE = {
  alignX: v.pipe(v.string(), v.toUpperCase(), v.picklist(['L', 'C', 'R', 'I'])),
  alignY: v.pipe(v.string(), v.toUpperCase(), v.picklist(['T', 'C', 'B', 'I'])),
  x: number,
  y: number,
  w: number,
  h: number,
};

const CONVERTERS = Object.keys(createConverters({ width: 1, height: 1 })) as (keyof Converters)[];

export const hudExports: Export[] = [
  ...(['GetAnchorScreenCoords', 'GetAnchorResolutionCoords'] as const).map((name) =>
    defineExport({
      name,
      parameters: RECTANGLE,
      run: (world, { alignX, alignY, x, y, w, h }) => world.service(Hud).anchors[name](alignX, alignY, x, y, w, h),
    }),
  ),
  ...CONVERTERS.map((name) =>
    defineExport({
      name,
      parameters: { x: number, y: number },
      run: (world, { x, y }) => world.service(Hud).anchors[name](x, y),
    }),
  ),
  defineExport({
    name: 'GetMinSafeZoneForScaleformMovies',
    parameters: { aspectRatio: v.optional(positive) },
    run: (world, { aspectRatio }) => world.service(Hud).anchors.GetMinSafeZoneForScaleformMovies(aspectRatio),
  }),
  defineExport({
    name: 'MoveMinimapComponent',
    parameters: { xOffset: number, yOffset: number, scale: v.optional(positive, 1) },
    run: (world, { xOffset, yOffset, scale }, caller) =>
      world.service(OwnDisplay).moveAs(caller, world.service(Callers)(caller), [xOffset, yOffset, scale]),
  }),
];

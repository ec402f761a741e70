import * as v from 'valibot';
import { defineEvent, defineRequest } from '../ecs/index.ts';

export const MAX_GROUND_POINTS = 64;

/** From the server to one client: what lies at these points? */
export const GroundQuestion = defineEvent<{ id: number; points: [x: number, y: number][] }>('ground:question');

/** The game's terrain lies well within these heights. */
const height = v.pipe(v.number(), v.minValue(-250), v.maxValue(2700));

const finding = v.union([
  v.strictTuple([v.picklist(['ground', 'water']), height]),
  v.strictTuple([v.picklist(['unusable', 'unknown'])]),
]);

export type GroundFinding = v.InferOutput<typeof finding>;

/** One finding for each point of the question with that id. */
export const GroundAnswer = defineRequest(
  'ground:answer',
  v.object({
    id: v.number(),
    findings: v.pipe(v.array(v.unknown()), v.maxLength(MAX_GROUND_POINTS), v.array(finding)),
  }),
);

import * as v from 'valibot';
import { defineComponent, defineRequest, type Entity, field, type Request } from '../ecs/index.ts';

export const THROW_RANGE = 12;
export const THROW_EVERY_MS = 1500;

/** A ball is spent on the first four only. */
export type ThrowOutcome = 'caught' | 'stored' | 'escaped' | 'fled' | 'noBall' | 'noRoom' | 'unavailable';

export const ThrowBall: Request<number, Entity, ThrowOutcome> = defineRequest(
  'catching:throw',
  v.pipe(
    v.number(),
    v.transform((id) => id as Entity),
  ),
);

/** On a client, marks the Pokémon that the throw key would aim at. */
export const ThrowTarget = defineComponent('ThrowTarget', { fields: { key: field.string('G') }, mirror: true });

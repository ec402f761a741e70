import { type Component, Position } from '../ecs/index.ts';
import { Body, Wander } from './body.ts';
import { Claimed, Pokemon, Wild } from './pokemon.ts';

/** The built-in components that content may set by name. */
export const CONTENT_COMPONENTS: readonly Component[] = [Position, Body, Wander, Pokemon, Wild, Claimed];

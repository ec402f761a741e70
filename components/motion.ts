import * as v from 'valibot';
import { defineComponent, defineEvent, defineRequest, type Entity, field } from '../ecs/index.ts';

/**
 * A walk to `x`, `y`, `z` that began at server time `since`. It is sent once: `locate` gives the present spot, and
 * `Position` follows only every few metres.
 */
export const Motion = defineComponent('Motion', {
  fields: {
    fromX: field.f32(),
    fromY: field.f32(),
    fromZ: field.f32(),
    x: field.f32(),
    y: field.f32(),
    z: field.f32(),
    /** The way it faces on arrival. */
    heading: field.f32(),
    /** Metres a second. */
    speed: field.f32(1, { min: 0.1 }),
    since: field.f64(),
  },
  replicate: 'nearby',
});

/** Stands and faces this way. It overrides a `Pose` and a `Wander` while it lasts. */
export const Facing = defineComponent('Facing', {
  fields: { heading: field.f32(), since: field.f64() },
  replicate: 'nearby',
});

/** What a body does on the spot. */
export const Pose = defineComponent('Pose', {
  fields: {
    kind: field.choice(['loop', 'once', 'cower']),
    dictionary: field.string(),
    name: field.string(),
    since: field.f64(),
    /** For `once`: the player whose client says how long the animation is, which the server cannot know. */
    timekeeper: field.entity(),
  },
  replicate: 'nearby',
});

export const WalkStyle = defineComponent('WalkStyle', { fields: { clipSet: field.string() }, replicate: 'nearby' });

/** Present for a moment after an entity is put somewhere, so that whoever controls its body puts that there too. */
export const Warp = defineComponent('Warp', {
  fields: { x: field.f32(), y: field.f32(), z: field.f32(), heading: field.f32(), since: field.f64() },
  replicate: 'nearby',
});

/** It has walked to where the server knows no height, so `Position.z` is a guess. */
export const HeightGuessed = defineComponent('HeightGuessed', { replicate: 'nearby' });

export const MOTION_COMPONENTS = [Motion, Facing, Pose, WalkStyle, Warp, HeightGuessed];

/** The entity has been given a walk, a turn or a pose, or was told to stop. Any other task of its own must end. */
export const TaskReplaced = defineEvent<{ entity: Entity }>('taskReplaced');

export const MAX_ANIMATION_MS = 120_000;

/** From a `Pose`'s timekeeper. */
export const AnimationLength = defineRequest(
  'animation:length',
  v.object({
    entity: v.number(),
    since: v.number(),
    ms: v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_ANIMATION_MS)),
  }),
);

/** From the server to one client: is your player playing this? */
export const AnimationQuestion = defineEvent<{ id: number; dictionary: string; name: string }>('animation:question');

export const AnimationAnswer = defineRequest('animation:answer', v.object({ id: v.number(), isPlaying: v.boolean() }));

import { defineComponent, field } from '../ecs/index.ts';
import type { LocalText } from './text.ts';

/** Like `Body`, for an object. */
export const Prop = defineComponent('Prop', { fields: { model: field.string() }, replicate: 'nearby' });

/** An icon on every player's map. It carries its own place, since `Position` reaches only those who are near. */
export const Blip = defineComponent('Blip', {
  fields: {
    label: field.data<LocalText>(''),
    sprite: field.u16(1),
    colour: field.u8(),
    x: field.f32(),
    y: field.f32(),
    z: field.f32(),
    bucket: field.i32(),
  },
  replicate: 'everyone',
});

const triple = (initial: number): ReturnType<typeof field.data<readonly number[]>> =>
  field.data([initial, initial, initial]);

/** A shape that the game draws in the world. */
export const Marker = defineComponent('Marker', {
  fields: {
    type: field.u8(),
    position: triple(0),
    scale: triple(1),
    direction: triple(0),
    rotation: triple(0),
    rgba: field.data<readonly number[]>([255, 255, 255, 160]),
    bob: field.bool(),
    faceCamera: field.bool(),
    rotate: field.bool(),
  },
  replicate: 'nearby',
});

/** A speech bubble, shown until the component is removed. */
export const Speech = defineComponent('Speech', {
  fields: { text: field.data<LocalText>('') },
  replicate: 'nearby',
  mirror: true,
});

/** On a client, the game's handle for a prop's object while it has one. */
export const PropDrawn = defineComponent('PropDrawn', { fields: { handle: field.i32() } });

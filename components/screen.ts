import { defineComponent, field } from '../ecs/index.ts';

/** On a client, the game's window and the player's display settings. */
export const Screen = defineComponent('Screen', {
  fields: {
    width: field.u16(1920),
    height: field.u16(1080),
    aspect: field.f64(16 / 9),
    safeZone: field.f64(1),
    isPaused: field.bool(),
    /** The arguments of the last `MoveMinimapComponent`. */
    minimap: field.data<readonly [x: number, y: number, scale: number]>([0, 0, 1]),
  },
  mirror: true,
});

/** Asks for a place on the screen, as the arguments of `GetAnchorScreenCoords`. The client answers with `HudRect`. */
export const HudAnchor = defineComponent('HudAnchor', {
  fields: {
    alignX: field.choice(['L', 'C', 'R']),
    alignY: field.choice(['T', 'C', 'B']),
    x: field.f32(),
    y: field.f32(),
    width: field.f32(),
    height: field.f32(),
    /** With `pixels`, they are those of `GetAnchorResolutionCoords`. */
    unit: field.choice(['screen', 'pixels']),
  },
  replicate: 'owner',
});

/** Where a `HudAnchor` lies on this screen, in fractions of the window. */
export const HudRect = defineComponent('HudRect', {
  fields: { left: field.f32(), top: field.f32(), width: field.f32(), height: field.f32() },
  mirror: true,
});

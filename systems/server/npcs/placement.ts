import { Blip, Marker } from '../../../components/decor.ts';
import { Npc } from '../../../components/npc.ts';
import type { LocalText } from '../../../components/text.ts';
import { type ComponentInit, type Dispose, Position, type World } from '../../../ecs/index.ts';
import type { ComponentValues } from '../../../loader/definitions.ts';
import type { Definition } from '../../../loader/uri/program.ts';
import { type ArgumentsOf, type AttributeSignature, param } from '../../../loader/uri/vocabulary.ts';
import { applyComponents } from '../content/content.ts';
import type { TreeAttributes } from '../trees/actions.ts';
import { Npcs } from './cast.ts';

const coordinate = param.number({ min: -100_000, max: 100_000 });
const [zero, one, flag] = [
  param.number({ default: 0 }),
  param.number({ default: 1 }),
  param.boolean({ default: false }),
];
const channel = param.integer({ default: 255, min: 0, max: 255 });

const POINT = { x: coordinate, y: coordinate, z: coordinate };
const POSITION = { ...POINT, heading: zero };
const BLIP = {
  name: param.localText(),
  sprite: param.integer({ default: 1, min: 0, max: 65_535 }),
  colour: param.integer({ default: 0, min: 0, max: 255 }),
};
const MARKER = {
  type: param.integer({ min: 0, max: 255 }),
  ...POINT,
  ...{ scaleX: one, scaleY: one, scaleZ: one },
  ...{ directionX: zero, directionY: zero, directionZ: zero },
  ...{ rotationX: zero, rotationY: zero, rotationZ: zero },
  ...{ red: channel, green: channel, blue: channel, alpha: channel },
  ...{ bob: flag, faceCamera: flag, rotate: flag },
};

/** The attributes of whatever stands in the world. */
export const PLACEMENT = {
  position: { help: 'Where it stands, and the way it faces.', required: true, parameters: POSITION },
  bucket: {
    help: 'Its routing bucket. Default: 0.',
    parameters: { bucket: param.integer({ min: 0, max: 2 ** 31 - 1 }) },
  },
  floating: { help: 'The offset of its label, in metres.', parameters: POINT },
  blip: { help: 'An icon on the map.', parameters: BLIP },
  marker: { help: 'A shape that the game draws in the world.', parameters: MARKER },
} satisfies Record<string, AttributeSignature>;

export interface Placement extends TreeAttributes {
  position?: ArgumentsOf<typeof POSITION>;
  bucket?: number;
  floating?: ArgumentsOf<typeof POINT>;
  blip?: ArgumentsOf<typeof BLIP>;
  marker?: ArgumentsOf<typeof MARKER>;
  components?: ComponentValues;
}

function markerFor(marker: ArgumentsOf<typeof MARKER>): ComponentInit {
  const { type, bob, faceCamera, rotate } = marker;
  const axes = (name: 'scale' | 'direction' | 'rotation'): number[] =>
    (['X', 'Y', 'Z'] as const).map((axis) => marker[`${name}${axis}`]);
  return Marker.with({
    ...{ type, bob, faceCamera, rotate },
    position: [marker.x, marker.y, marker.z],
    scale: axes('scale'),
    direction: axes('direction'),
    rotation: axes('rotation'),
    rgba: [marker.red, marker.green, marker.blue, marker.alpha],
  });
}

/** Makes a definition's entity, if it has a position, and gives the way to remove it. */
export function place(
  world: World,
  definition: Definition<Placement>,
  label: LocalText,
  looks: ComponentInit[],
): Dispose | undefined {
  const { position, bucket, floating, blip, marker, interaction, components = {} } = definition.attributes;
  if (!position) return undefined;
  const { x, y, z } = position;
  const entity = world.spawn(
    Position.with({ ...position, bucket }),
    Npc.with({
      name: definition.id,
      label,
      labelOffset: floating && [floating.x, floating.y, floating.z],
      canTalk: Boolean(interaction?.roots.length),
    }),
    ...looks,
    ...(blip ? [Blip.with({ label: blip.name, sprite: blip.sprite, colour: blip.colour, x, y, z, bucket })] : []),
    ...(marker ? [markerFor(marker)] : []),
  );
  world.service(Npcs).add(entity, definition);
  applyComponents(world, entity, components);
  return () => world.destroy(entity);
}

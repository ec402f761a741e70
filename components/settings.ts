import { defineComponent, field } from '../ecs/index.ts';

/** The part of `config.json` that clients act on. Clients read no content file. */
export const Settings = defineComponent('Settings', {
  fields: {
    locale: field.string('en'),
    maxPeds: field.u16(32),
    bodyRange: field.f32(150),
    /** The names of the modules that the owner has switched off. */ modulesOff: field.data<readonly string[]>([]),
  },
  replicate: 'everyone',
  mirror: true,
});

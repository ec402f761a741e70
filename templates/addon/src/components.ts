import { defineComponent, field } from 'tallgrass';

/** content/config.json gives it to every player. It is sent to that player alone, and their page can observe it. */
export const Playtime = defineComponent('MyAddonPlaytime', {
  fields: { seconds: field.u32(), goal: field.u32(60) },
  replicate: 'owner',
  mirror: true,
});

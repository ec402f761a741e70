import { defineComponent, field } from 'tallgrass';

export const Hunger = defineComponent('Hunger', {
  fields: { value: field.f32(0, { min: 0, max: 100 }), perMinute: field.f32(1, { min: 0 }) },
  replicate: 'owner',
  mirror: true,
});

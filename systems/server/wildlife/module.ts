import { Body, Wander } from '../../../components/body.ts';
import { Claimed, Pokemon, Wild } from '../../../components/pokemon.ts';
import { defineModule, provide } from '../../../ecs/index.ts';
import { wildlifeCommands } from './commands.ts';
import { Population, Wildlife } from './population.ts';

export const wildlifeModule = defineModule({
  name: 'wildlife',
  components: [Pokemon, Wild, Claimed, Body, Wander],
  services: [provide(Wildlife, (world) => new Population(world))],
  commands: wildlifeCommands,
});

import { Body } from '../../../components/body.ts';
import { Blip, Marker, Prop } from '../../../components/decor.ts';
import { Npc } from '../../../components/npc.ts';
import { Pokemon } from '../../../components/pokemon.ts';
import { defineModule, provide } from '../../../ecs/index.ts';
import { Cast, Npcs } from './cast.ts';
import { npcCommands } from './commands.ts';
import { npcConstructor, objectConstructor } from './constructors.ts';
import { pokemonConstructor, trainerConstructor } from './pokemon.ts';
import { runBehaviours } from './run-behaviours.ts';
import { senseActions } from './senses.ts';

export const npcsModule = defineModule({
  name: 'npcs',
  components: [Npc, Body, Prop, Blip, Marker, Pokemon],
  services: [provide(Npcs, (world) => new Cast(world))],
  systems: [runBehaviours],
  commands: npcCommands,
  constructors: [npcConstructor, objectConstructor, pokemonConstructor, trainerConstructor],
  actions: senseActions,
});

import { Body } from '../../../components/body.ts';
import { Blip, Marker, Prop } from '../../../components/decor.ts';
import { Npc } from '../../../components/npc.ts';
import { Pokemon } from '../../../components/pokemon.ts';
import { defineModule, provide } from '../../../ecs/index.ts';
import { ContentChanged, catchUpComponents } from '../content/content.ts';
import { Cast, Npcs } from './cast.ts';
import { npcCommands } from './commands.ts';
import { npcConstructor, objectConstructor } from './constructors.ts';
import type { Placement } from './placement.ts';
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
  onModuleInit(world) {
    world.on(ContentChanged, (change) => {
      for (const entity of change.newComponents.length > 0 ? world.query([Npc]).entities() : []) {
        const { components = {} } = (world.service(Npcs).of(entity)?.definition.attributes ?? {}) as Placement;
        catchUpComponents(world, entity, components, components, change);
      }
    });
  },
});

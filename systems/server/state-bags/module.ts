import { Networked } from '../../../components/networked.ts';
import { Place } from '../../../components/place.ts';
import { Player } from '../../../components/player.ts';
import {
  type Component,
  defineModule,
  defineService,
  defineSystem,
  type Entity,
  Position,
  provide,
  type World,
} from '../../../ecs/index.ts';
import { componentsOf } from '../../../ecs/module.ts';
import { Sky } from '../sky/sky.ts';
import { Bags, BagWriter } from './bags.ts';

/** Changes wait for the end of the tick, since FiveM sends each write at once. */
const Changed = defineService<Map<Component, Set<Entity>>>('ChangedBagComponents');

/** The values that speak for the whole world: those of an entity that is nowhere and is no player. */
function globalValuesOf(world: World, component: Component): unknown {
  if (!world.findComponent(component.name)) return undefined;
  const [entity] = world.query([component], [Position, Player]).entities();
  return world.get(entity, component);
}

const publishSky = defineSystem({
  name: 'publish-sky',
  phase: 'output',
  period: 250,
  run(world) {
    const [bags, { weather, minute }] = [world.service(Bags), world.service(Sky)];
    bags.write(undefined, 'weather', weather);
    bags.write(undefined, 'clock', { hour: Math.floor(minute / 60), minute: Math.floor(minute % 60) });
  },
});

const publishComponents = defineSystem({
  name: 'publish-components',
  phase: 'output',
  when: (world) => world.service(Changed).size > 0,
  run(world) {
    const [bags, changed] = [world.service(Bags), world.service(Changed)];
    for (const [component, entities] of changed) {
      for (const entity of entities) bags.write(entity, component.name, world.get(entity, component));
      if (component.replicate === 'everyone') bags.write(undefined, component.name, globalValuesOf(world, component));
    }
    changed.clear();
  },
});

export const stateBagsModule = defineModule({
  name: 'state-bags',
  components: [Place, Player, Networked],
  services: [provide(Bags, (world) => new BagWriter(world)), provide(Changed, () => new Map())],
  systems: [publishSky, publishComponents],
  onModuleInit(world) {
    const [bags, changed] = [world.service(Bags), world.service(Changed)];
    const note = (component: Component, entity: Entity): unknown =>
      changed.set(component, (changed.get(component) ?? new Set<Entity>()).add(entity));
    const { biomes, zones } = world.store(Place).fields;
    world.watch(Place, (player, change, slot) => {
      if (change === 'removed') return;
      bags.write(player, 'biomes', biomes[slot]);
      bags.write(player, 'zones', zones[slot]);
    });
    world.watch(Player, (player, change) => change === 'removed' && bags.forget(player));
    world.watch(Networked, (entity) => {
      bags.forget(entity);
      for (const component of world.components())
        if (component.stateBag && world.has(entity, component)) note(component, entity);
    });
    world.eachModule((module, owner) => {
      for (const component of componentsOf(module, 'server').filter(({ stateBag }) => stateBag)) {
        const noteAll = (): void => {
          for (const entity of world.query([component]).entities()) note(component, entity);
        };
        const isPublished = (entity: Entity): boolean => component.replicate === 'everyone' || bags.hasBag(entity);
        noteAll();
        owner.onStop(noteAll);
        // A player's entity is made with `Player` first, so its bag is known by now.
        const stopWatching = world.watch(component, (entity) => isPublished(entity) && note(component, entity));
        // It ends with whichever of the two modules stops first.
        owner.onStop(stopWatching);
      }
    });
  },
  onReady: (world) => publishSky.run?.(world, { slots: [], delta: 0 }),
  onApplicationShutdown: (world) => world.service(Bags).clear(),
});

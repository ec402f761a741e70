import { Npc } from '../../../components/npc.ts';
import { defineComponent, defineService, type Entity, type World } from '../../../ecs/index.ts';
import type { Definition, Tree, Value } from '../../../loader/uri/program.ts';
import { WorldContent } from '../content/content.ts';
import type { TreeAttributes } from '../trees/actions.ts';
import { Definitions } from '../trees/library.ts';
import { Run, type RunSetting } from '../trees/run.ts';

/** On an NPC that has a behaviour. */
export const Behaving = defineComponent('Behaving');

export interface Actor {
  readonly entity: Entity;
  readonly name: string;
  readonly definition: Definition<TreeAttributes>;
  readonly variables: Map<string, Value>;
  /** Made on its first cycle. */
  behaviour?: Run;
}

/** The entities that `.uri` definitions have put in the world, with their trees and variables. */
export class Cast {
  private readonly byEntity = new Map<Entity, Actor>();
  private readonly byName = new Map<string, Actor>();

  constructor(private readonly world: World) {
    world.watch(Npc, (entity, change) => {
      const actor = this.byEntity.get(entity);
      if (change !== 'removed' || !actor) return;
      this.byEntity.delete(entity);
      if (this.byName.get(actor.name) === actor) this.byName.delete(actor.name);
    });
  }

  add(entity: Entity, definition: Definition<TreeAttributes>): void {
    const actor = { entity, name: definition.id, definition, variables: new Map() };
    this.byEntity.set(entity, actor);
    // An NPC keeps its name against an OBJECT or a POKEMON that shares it.
    if (definition.kind === 'NPC' || !this.byName.has(actor.name)) this.byName.set(actor.name, actor);
    if (definition.attributes.behaviour?.roots.length) this.world.set(entity, Behaving);
  }

  of(entity: Entity): Actor | undefined {
    return this.byEntity.get(entity);
  }

  named(name: string): Actor | undefined {
    return this.byName.get(name);
  }

  /** A run of one of the actor's trees, not yet started. With a player it is an interaction. */
  prepareRun(actor: Actor, tree: Tree, more: Pick<RunSetting, 'player' | 'onEnd'> = {}): Run {
    const { world } = this;
    return new Run(tree, {
      world,
      actions: world.service(Definitions).actions,
      npc: actor.entity,
      npcName: actor.name,
      npcVariables: actor.variables,
      serverLocale: world.service(WorldContent).config.locale,
      ...more,
    });
  }
}

export const Npcs = defineService<Cast>('Npcs');

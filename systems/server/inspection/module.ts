import { Talking } from '../../../components/npc.ts';
import { defineExport, defineModule, type Entity, type World } from '../../../ecs/index.ts';
import type { ComponentValues } from '../../../loader/definitions.ts';
import type { Value } from '../../../loader/uri/program.ts';
import { entityId } from '../../shared/plain-values.ts';
import { Conversations } from '../dialogue/conversations.ts';
import { Npcs } from '../npcs/cast.ts';
import { type TreeView, viewTree } from './trees.ts';

export interface EntityView {
  id: number;
  components: ComponentValues;
  /** An NPC's own variables. */
  variables: Record<string, Value>;
  /** An NPC's trees, or the interaction that a player is in. */
  trees: TreeView[];
}

function treesOf(world: World, entity: Entity): TreeView[] {
  const actor = world.service(Npcs).of(entity);
  if (!actor) {
    const run = world.service(Conversations).runOf(entity);
    return run ? viewTree(run.tree, [run]) : [];
  }
  const { interaction, behaviour } = actor.definition.attributes;
  const talks = [...world.query([Talking]).entities()]
    .flatMap((player) => world.service(Conversations).runOf(player) ?? [])
    .filter(({ npc }) => npc === entity);
  return [
    ...(interaction ? viewTree(interaction, talks) : []),
    ...(behaviour ? viewTree(behaviour, actor.behaviour ? [actor.behaviour] : []) : []),
  ];
}

function inspect(world: World, entity: Entity): EntityView | undefined {
  if (!world.exists(entity)) return undefined;
  const held = world.components().filter((component) => world.has(entity, component));
  return {
    id: entity,
    components: Object.fromEntries(held.map((component) => [component.name, world.get(entity, component) ?? {}])),
    variables: Object.fromEntries(world.service(Npcs).of(entity)?.variables ?? []),
    trees: treesOf(world, entity),
  };
}

/** What the playground's Inspector reads. It has no system, so it costs nothing until it is asked. */
export const inspectionModule = defineModule({
  name: 'inspection',
  exports: [
    defineExport({
      name: 'inspectEntity',
      parameters: { entity: entityId },
      run: (world, { entity }) => inspect(world, entity),
    }),
  ],
});

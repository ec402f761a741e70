import * as v from 'valibot';
import {
  type Command,
  type CommandCall,
  defineCommand,
  defineEvent,
  type Entity,
  Position,
  type World,
} from '../../../ecs/index.ts';
import { headingTowards, pointAhead } from '../../shared/geometry.ts';
import { GamePlayers } from '../players/port.ts';
import { Players } from '../players/roster.ts';
import { Definitions } from '../trees/library.ts';
import { type Actor, Npcs } from './cast.ts';
import { whereIs } from './senses.ts';

const ARMS_LENGTH = 1.5;

/** Its `Position` has been set from outside its tree, so whatever moves it must stop and put its body there. */
export const NpcRelocated = defineEvent<{ npc: Entity }>('npcRelocated');

/** A command whose one argument is an NPC's name. `act` gives the reply. */
export function npcCommand(
  name: string,
  help: string,
  act: (world: World, actor: Actor, player: Entity | undefined) => string,
): Command {
  return defineCommand({
    name,
    help,
    parameters: { npc: v.string() },
    rest: true,
    run(world, { player, args: { npc }, reply }: CommandCall<{ npc: string }>) {
      const actor = world.service(Npcs).named(npc);
      reply(actor ? act(world, actor, player) : `There is no NPC named "${npc}". Use the name in its .uri file.`);
    },
  });
}

const IN_GAME_ONLY = 'Only a player who is in the game can use this command.';

export const npcCommands: Command[] = [
  npcCommand('tpNPC', 'Go to an NPC.', (world, { entity, name }, player) => {
    const at = whereIs(world, entity);
    const serverId = player && world.has(player, Position) ? world.service(Players).serverIdOf(player) : undefined;
    if (!at || serverId === undefined) return IN_GAME_ONLY;
    world.service(GamePlayers).teleport(serverId, { ...pointAhead(at, at.heading, ARMS_LENGTH), z: at.z }, at.bucket);
    return `You are with ${name}.`;
  }),
  npcCommand('bringNPC', 'Bring an NPC to you, until it is respawned.', (world, { entity, name }, player) => {
    if (player) world.service(Players).refresh(player);
    const at = player && world.get(player, Position);
    if (!at) return IN_GAME_ONLY;
    const spot = pointAhead(at, at.heading, ARMS_LENGTH);
    world.set(entity, Position, { ...at, ...spot, heading: headingTowards(spot, at) });
    world.emit(NpcRelocated, { npc: entity });
    return `${name} is with you.`;
  }),
  npcCommand(
    'respawnNPC',
    'Make an NPC afresh where its file puts it. Its saved states stay.',
    (world, { definition, name }) => {
      world.service(Definitions).create(definition);
      return `${name} is back in place.`;
    },
  ),
];

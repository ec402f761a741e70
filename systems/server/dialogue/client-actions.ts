import { ClientCommand, ClientLog, ClientWaypoint } from '../../../components/dialogue.ts';
import type { Entity, World } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { Clients } from '../network/clients.ts';
import { WAKING_RANGE } from '../npcs/run-behaviours.ts';
import { whereIs } from '../npcs/senses.ts';
import { Players } from '../players/roster.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { markValue, toCommandLine } from './command-line.ts';
import { inLanguageOf } from './lines.ts';

function playersNear(world: World, npc: Entity): Entity[] {
  const at = whereIs(world, npc);
  const { grid } = world.service(Players);
  const count = at ? grid.search(at.x, at.y, at.bucket, WAKING_RANGE) : 0;
  return Array.from(grid.found.subarray(0, count), (slot) => world.entityAt(slot));
}

/** The actions that a player's own game carries out. */
export const clientActions: Action[] = [
  defineAction({
    name: 'log',
    help: "Writes to the player's console (F8). In a behaviour, to that of every player nearby.",
    parameters: { text: param.localText({ repeats: true }) },
    run(world, { text }, { mode, npc, npcName, player }) {
      for (const reader of mode === 'interaction' ? [player] : playersNear(world, npc)) {
        const words = text.map((part) => inLanguageOf(world, reader, part)).join(' ');
        world.service(Clients).send(reader, ClientLog, { text: `${npcName}: ${words.replace(/[\r\n]+/g, ' ')}` });
      }
    },
  }),
  defineAction({
    name: 'command',
    help: 'Runs a command as if the player had typed it. A variable in it cannot add an argument or another command.',
    only: 'interaction',
    parameters: { text: param.text({ escape: markValue }) },
    run(world, { text }, { player }) {
      world.service(Clients).send(player, ClientCommand, { line: toCommandLine(text) });
    },
  }),
  defineAction({
    name: 'giveUbication',
    help: "Sets the waypoint on the player's map.",
    only: 'interaction',
    parameters: { x: param.number(), y: param.number() },
    run(world, point, { player }) {
      world.service(Clients).send(player, ClientWaypoint, point);
    },
  }),
];

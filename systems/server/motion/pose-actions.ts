import { AnimationLength, Pose, WalkStyle } from '../../../components/motion.ts';
import { Player } from '../../../components/player.ts';
import { type Entity, handleRequest, type World } from '../../../ecs/index.ts';
import { param } from '../../../loader/uri/vocabulary.ts';
import { WAKING_RANGE } from '../npcs/run-behaviours.ts';
import { closestPlayer } from '../npcs/senses.ts';
import { type Action, defineAction } from '../trees/action.ts';
import { PlayerAnimations } from './player-animations.ts';
import { restartStroll, stop } from './tasks.ts';

/** How long an animation is taken to last if no client says. */
const UNTIMED_MS = 10_000;

const CLIP = { dictionary: param.word(), name: param.word() };

function isPlaying(world: World, entity: Entity, dictionary: string, name: string): boolean {
  const pose = world.get(entity, Pose);
  return pose?.dictionary.toLowerCase() === dictionary.toLowerCase() && pose.name.toLowerCase() === name.toLowerCase();
}

/** Ends the present pose `ms` after its start, unless it has been replaced or timed anew by then. */
function endPoseAt(world: World, entity: Entity, ms: number): void {
  const pose = world.get(entity, Pose);
  if (!pose) return;
  world.after(pose.since + ms - world.time, () => {
    const now = world.get(entity, Pose);
    if (now?.since !== pose.since || now.name !== pose.name || now.timekeeper !== pose.timekeeper) return;
    world.remove(entity, Pose);
    restartStroll(world, entity);
  });
}

export const animationLengthHandler = handleRequest(AnimationLength, {
  allow: 'everyone',
  throttle: { limit: 64, windowMs: 1000 },
  run(world, player, { entity: id, since, ms }) {
    const entity = id as Entity;
    const pose = world.get(entity, Pose);
    if (pose?.timekeeper !== player || pose.since !== since) return;
    world.set(entity, Pose, { timekeeper: Pose.fields.timekeeper.initial });
    endPoseAt(world, entity, ms);
  },
});

export const poseActions: Action[] = [
  defineAction({
    name: 'cower',
    help: 'Crouches in fear until it is given another task.',
    staysDone: true,
    run(world, _args, { npc }) {
      if (world.get(npc, Pose)?.kind === 'cower') return;
      stop(world, npc);
      world.set(npc, Pose, { kind: 'cower', since: world.time });
    },
  }),
  defineAction({
    name: 'setWalk',
    help: "Sets the NPC's way of walking to one of the game's clip sets, such as move_m@drunk@verydrunk.",
    only: 'behaviour',
    parameters: { clipSet: param.word() },
    run(world, { clipSet }, { npc }) {
      if (world.get(npc, WalkStyle)?.clipSet !== clipSet) world.set(npc, WalkStyle, { clipSet });
    },
  }),
  defineAction({
    name: 'playAnimation',
    help: "Plays one of the game's animations: once, or over and over for ms milliseconds. With -1 it goes on until another task.",
    only: 'behaviour',
    parameters: { ...CLIP, ms: param.number({ optional: true }) },
    results: ['finished', 'playing'],
    unfinished: [2],
    staysDone: true,
    run(world, { dictionary, name, ms }, context) {
      const { npc } = context;
      const memory = context.memory<{ hasStarted: boolean }>();
      const isUnderWay = isPlaying(world, npc, dictionary, name);
      memory.hasStarted = isUnderWay || !memory.hasStarted;
      if (!memory.hasStarted) return 1;
      if (isUnderWay) return 2;
      stop(world, npc);
      const isOnce = ms === undefined;
      const timekeeper = isOnce ? closestPlayer(world, npc, WAKING_RANGE) : undefined;
      world.set(npc, Pose, { kind: isOnce ? 'once' : 'loop', dictionary, name, since: world.time, timekeeper });
      if (isOnce || ms >= 0) endPoseAt(world, npc, ms ?? UNTIMED_MS);
      return 2;
    },
  }),
  defineAction({
    name: 'playingAnimation',
    help: "Whether the NPC, or an entity, is playing an animation. A player's own game answers for them, so let nothing of value depend on it.",
    parameters: { entity: param.entity({ optional: true }), ...CLIP },
    results: ['playing', 'not playing'],
    run(world, { entity, dictionary, name }, context) {
      const subject = entity ?? context.npc;
      if (!world.has(subject, Player)) return isPlaying(world, subject, dictionary, name) ? 1 : 2;
      const ask = (use: (result: number) => void): undefined =>
        void world.service(PlayerAnimations).ask(subject, dictionary, name, (isSo) => use(isSo ? 1 : 2));
      if (context.mode === 'interaction') return { suspend: ask };
      // A behaviour cannot pause, so it goes by the answer to its last cycle's question.
      const memory = context.memory<{ question: string; result: number }>();
      const question = `${subject} ${dictionary} ${name}`;
      const known = memory.question === question ? memory.result : undefined;
      ask((result) => Object.assign(memory, { question, result }));
      return known ?? 2;
    },
  }),
];

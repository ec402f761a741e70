import * as v from 'valibot';
import { defineCommand, defineModule } from '../../ecs/index.ts';

const row = (name: string, ...times: number[]): string =>
  name.padEnd(22) + times.map((ms) => ms.toFixed(3).padStart(9)).join('');

const stats = defineCommand({
  name: 'tallgrass',
  help: "Show the server tick's times, or start counting afresh.",
  usage: 'tallgrass stats [reset]',
  parameters: {
    what: v.literal('stats', 'Expected "stats".'),
    reset: v.optional(v.literal('reset', 'Expected "reset".')),
  },
  run(world, { args, reply }) {
    if (args.reset) {
      world.resetTimings();
      return reply('The times start afresh.');
    }
    const { mean, p99, max, ticks } = world.tickTimes();
    reply(
      `${world.entityCount} entities. Milliseconds per tick, over the last minute: mean ${mean.toFixed(3)}, p99 ${p99.toFixed(3)}, max ${max.toFixed(3)}.`,
    );
    reply(`${`Over ${ticks} ticks`.padEnd(22)}     mean      max`);
    for (const { name, runs, totalMs, maxMs, failures } of world.timings()) {
      if (runs > 0)
        reply(`${row(name, totalMs / Math.max(1, ticks), maxMs)}${failures > 0 ? `   ${failures} failures` : ''}`);
    }
  },
});

export const statsCommandModule = defineModule({ name: 'stats-command', commands: [stats] });

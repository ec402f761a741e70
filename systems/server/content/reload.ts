import { defineCommand, defineSystem } from '../../../ecs/index.ts';
import { Resources } from '../../shared/resources.ts';
import { Contents, type ReloadOutcome } from './keeper.ts';

export const continueReload = defineSystem({
  name: 'reload-content',
  phase: 'input',
  when: (world) => world.service(Contents).isReloading,
  run: (world) => world.service(Contents).continueReload(),
});

function summarise({ diagnostics, heldBack }: ReloadOutcome): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const names = heldBack.map((file) => file.split(/[\\/]/).pop()).join(', ');
  const problems = errors > 0 ? ` with ${errors} error${errors === 1 ? '' : 's'}; see the server console` : '';
  return `Content reloaded${problems}.${names && ` The last good version stays for ${names}.`}`;
}

export const reloadContent = defineCommand({
  name: 'reloadContent',
  help: 'Read the content files again, and replace what has changed.',
  run(world, { reply }) {
    world.service(Contents).reload((outcome) => {
      reply(summarise(outcome));
      world.service(Resources).emit('tallgrass:contentReloaded', outcome);
    });
  },
});

#!/usr/bin/env node
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { benchCommand } from './bench.ts';
import { buildCommand } from './build.ts';
import { checkCommand } from './check.ts';
import { installCommand } from './install.ts';
import { lspCommand } from './lsp.ts';
import { mapCommand } from './map.ts';
import { newCommand } from './new.ts';
import { oddsCommand } from './odds.ts';
import { playCommand } from './play.ts';
import { referenceCommand } from './reference.ts';
import { simCommand } from './sim.ts';
import { talkCommand } from './talk.ts';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

const program = new Command('tallgrass').description(manifest.description).version(manifest.version);
program.addCommand(playCommand());
program.addCommand(checkCommand());
program.addCommand(referenceCommand());
program.addCommand(oddsCommand());
program.addCommand(mapCommand());
program.addCommand(simCommand());
program.addCommand(talkCommand());
program.addCommand(installCommand());
program.addCommand(newCommand());
program.addCommand(buildCommand());
program.addCommand(benchCommand());
program.addCommand(lspCommand());

try {
  await program.parseAsync();
} catch (error) {
  program.error(`error: ${error instanceof Error ? error.message : error}`);
}

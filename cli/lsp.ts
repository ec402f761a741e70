import { Command } from 'commander';

export function lspCommand(): Command {
  return new Command('lsp')
    .description('run the language server for .uri and .uriloc files, for an editor to talk to')
    .option('--stdio', 'talk over standard input and output, as it does anyway')
    .option('--clientProcessId <id>', 'stop when that process does')
    .action(async () => {
      // Loaded on demand, to keep the other commands quick to start.
      const { serve } = await import('../editors/server/server.ts');
      serve();
    });
}

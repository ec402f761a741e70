import { Command } from 'commander';
import open from 'open';
import { startPlayground } from '../sim/playground/playground.ts';
import { addonOption, numberOption, seedOption } from './options.ts';

interface PlayOptions {
  port: number;
  open: boolean;
  seed: number;
  bots: number;
  addon?: string[];
}

const upTo = (max: number): ((text: string) => number) => numberOption(0, max, { isWhole: true });

async function openBrowser(url: string): Promise<void> {
  const explain = (): void => console.log('No browser could be opened. Open the address above yourself.');
  try {
    (await open(url)).on('error', explain).on('exit', (status) => status && explain());
  } catch {
    explain();
  }
}

export function playCommand(): Command {
  return new Command('play')
    .description('walk through the world in a browser, on the built resource')
    .argument('[dir]', 'a content folder (default: the shipped content)')
    .option('--port <number>', 'the port on 127.0.0.1; 0 takes any free one', upTo(65_535), 4650)
    .option('--no-open', 'print the address without opening a browser')
    .option('--seed <number>', 'the seed of the world', seedOption, 1)
    .option('--bots <number>', 'how many other players roam the island', upTo(2047), 40)
    .addOption(addonOption())
    .action(async (content: string | undefined, { open: shouldOpen, addon, ...options }: PlayOptions) => {
      // Exiting, unlike dying of the signal, lets the session remove its temporary folder.
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit());
      const { url, port } = await startPlayground({ content, addons: addon, ...options });
      if (options.port !== 0 && port !== options.port)
        console.log(`Port ${options.port} is busy, so this uses ${port}.`);
      console.log(`The playground is at ${url} (Ctrl+C stops it).`);
      if (shouldOpen) await openBrowser(url);
    });
}

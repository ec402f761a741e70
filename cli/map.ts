import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Command } from 'commander';
import { formatDiagnostic, loadContent } from '../loader/index.ts';
import { kindOf } from '../loader/kinds.ts';
import type { LoadResult } from '../loader/load.ts';
import { SHIPPED_CONTENT } from '../sim/paths.ts';
import { drawTemplate } from '../sim/template/template.ts';
import { termsOf } from '../systems/server/content/terms.ts';
import { SERVER_MODULES } from '../systems/server/modules.ts';
import { assertContentFolder, numberOption } from './options.ts';

/** The one picture that the loader passes over wherever it lies, even among the biome maps. */
const DEFAULT_NAME = 'satellite.png';

interface Options {
  out: string;
  size: number;
  force?: boolean;
}

const load = (folder: string): LoadResult => loadContent({ paths: [folder], ...termsOf(SERVER_MODULES) });

function findObstacle({ out, force }: Options): string | undefined {
  const existing = statSync(out, { throwIfNoEntry: false });
  if (existing?.isDirectory() || !/\.png$/i.test(out)) return `--out must name a .png file, such as ${DEFAULT_NAME}.`;
  if (kindOf(out)) return `${out} would be read as a map. Name it ${DEFAULT_NAME}, or put it in another folder.`;
  return existing && !force ? `${out} exists. Choose another --out, or add --force to replace it.` : undefined;
}

function exportMap(folder: string, options: Options): void {
  const { out, size, force } = options;
  assertContentFolder(folder);
  const obstacle = findObstacle(options);
  if (obstacle) throw new Error(obstacle);
  const { content, diagnostics } = load(folder);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  for (const error of errors) console.error(formatDiagnostic(error));
  if (errors.length > 0) {
    console.error('The template lacks what these errors left out. If one is in config.json, check its bounds.');
    process.exitCode = 1;
  }
  const land = content.maps.biomes.length > 0 ? content : load(SHIPPED_CONTENT).content;
  const picture = drawTemplate(content, land, size);
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, picture, { flag: force ? 'w' : 'wx' });
  const { minX, maxX, minY, maxY } = content.config.map;
  console.log(`Wrote ${out}, ${size}×${size}, over x ${minX} to ${maxX} and y ${minY} to ${maxY}.`);
  console.log('Paint on a transparent layer above it, and export that layer alone as maps/biomes/NAME.png.');
}

export function mapCommand(): Command {
  return new Command('map')
    .description('export a square picture of the world to paint maps over')
    .argument('[dir]', 'a content folder (default: the shipped content)')
    .option('--out <file>', 'the PNG to write', DEFAULT_NAME)
    .option('--size <pixels>', 'its width and height', numberOption(256, 4096, { isWhole: true }), 2048)
    .option('--force', 'replace the file if it exists')
    .action((folder: string | undefined, options: Options) => exportMap(folder ?? SHIPPED_CONTENT, options));
}

import { statSync } from 'node:fs';
import { Command } from 'commander';
import { formatDiagnostic, loadContent } from '../loader/index.ts';
import { byPlace, type LoadResult } from '../loader/load.ts';
import { summariseMaps } from '../loader/maps/summary.ts';
import { summariseDefinitions } from '../loader/uri/summary.ts';
import type { Vocabulary } from '../loader/uri/vocabulary.ts';
import { openAddons, withAddons } from '../sim/addons.ts';
import { SHIPPED_CONTENT } from '../sim/paths.ts';
import { auditSpawns } from '../systems/server/spawning/audit.ts';
import { addonOption } from './options.ts';

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

function toText({ content, diagnostics }: LoadResult, isShipped: boolean): string {
  const { spawns, species, biomes, zones, maps, definitions } = content;
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const loaded = [
    count(spawns.length, 'spawn'),
    `${species.length} species`,
    count(biomes.length, 'biome'),
    count(zones.length, 'zone'),
    count([...maps.biomes, maps.minLevel, maps.maxLevel].filter(Boolean).length, 'map'),
    count(definitions.filter(({ kind }) => kind === 'NPC').length, 'NPC'),
  ];
  const verdict = `${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`;
  // Someone who edits a server's copy must not take this for a verdict on it.
  const origin = isShipped ? ` from ${SHIPPED_CONTENT}` : '';
  return [...diagnostics.map(formatDiagnostic), `${verdict}. Loaded ${loaded.join(', ')}${origin}.`].join('\n\n');
}

function toJson({ content: { definitions, ...content }, diagnostics }: LoadResult, vocabulary: Vocabulary): string {
  const result = {
    diagnostics: diagnostics.map(({ excerpt, ...diagnostic }) => diagnostic),
    content: { ...content, maps: summariseMaps(content.maps), ...summariseDefinitions(definitions, vocabulary) },
  };
  return JSON.stringify(result, null, 2);
}

export function checkCommand(): Command {
  return new Command('check')
    .description('check content files and say what is wrong with them')
    .argument('[paths...]', 'folders or single files (default: the shipped content)')
    .option('--json', 'print the diagnostics and the loaded content as JSON')
    .addOption(addonOption())
    .action(async (paths: string[], { json, addon }: { json?: boolean; addon?: string[] }) => {
      const sources = withAddons(paths.length > 0 ? paths : [SHIPPED_CONTENT], await openAddons(addon));
      const result = loadContent(sources);
      // A single file says nothing of the maps and zones beside it.
      if (paths.every((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory())) {
        result.diagnostics = [...result.diagnostics, ...auditSpawns(result)].sort(byPlace);
      }
      // Not process.exit, which would cut off what a pipe has yet to take.
      if (result.diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
      process.stdout.write(`${json ? toJson(result, sources.vocabulary) : toText(result, paths.length === 0)}\n`);
    });
}

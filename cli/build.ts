import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Command } from 'commander';
import { DIRECTIVES } from '../components/addons.ts';
import { openResource } from '../sim/addons.ts';
import type { Resource } from '../sim/host/resources/resource.ts';
import { type AddonSide, bundle, SIDES } from './bundle.ts';
import { markInstalled } from './resource-files.ts';

const outputOf = (side: AddonSide): string => `dist/${side}.js`;

/** The side's source, if it has one. Throws unless the manifest agrees. */
function entryOf(resource: Resource, side: AddonSide): string | undefined {
  const [entry] = [side, `${side}/index`]
    .flatMap((stem) => ['ts', 'tsx', 'js', 'jsx'].map((ending) => `src/${stem}.${ending}`))
    .filter((file) => existsSync(join(resource.path, file)));
  const line = `${DIRECTIVES[side]} '${outputOf(side)}'`;
  const isNamed = resource.values(DIRECTIVES[side]).some((file) => posix.normalize(file) === outputOf(side));
  if (entry && !isNamed) throw new Error(`Nothing would load ${entry}. Add this line to fxmanifest.lua: ${line}`);
  if (!entry && isNamed) {
    throw new Error(`fxmanifest.lua has ${line}, but there is no src/${side}.ts. Write it, or remove the line.`);
  }
  return entry;
}

function assertDownloaded(resource: Resource, file: string): void {
  resource.packDownload();
  if (resource.readDownloaded(file)) return;
  throw new Error(`Players would not receive ${file}. Add this line to fxmanifest.lua: file '${file}'`);
}

async function build(folder: string): Promise<void> {
  const resource = await openResource(folder);
  const bundles = new Map<AddonSide, string>();
  for (const side of SIDES) {
    const entry = entryOf(resource, side);
    if (entry) bundles.set(side, await bundle(folder, entry, side));
  }
  if (bundles.size === 0) throw new Error(`${folder} has no src/server.ts, src/client.ts or src/ui.tsx to build.`);
  // Nothing is written until every side has built, so that they always match.
  mkdirSync(join(folder, 'dist'), { recursive: true });
  for (const [side, code] of bundles) writeFileSync(join(folder, outputOf(side)), code);
  markInstalled(folder);
  for (const side of bundles.keys()) if (side !== 'server') assertDownloaded(resource, outputOf(side));
  console.log(`Built ${resource.name}: ${[...bundles.keys()].map(outputOf).join(', ')}.`);
}

export function buildCommand(): Command {
  return new Command('build')
    .description("bundle an addon's src/server.ts, src/client.ts and src/ui.tsx into its dist folder")
    .argument('[dir]', "the addon's folder", '.')
    .action(build);
}

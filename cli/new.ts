import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { RESERVED_NAME } from '../sim/addons.ts';
import { PACKAGE_ROOT } from '../sim/paths.ts';
import { listResourceFiles, markInstalled } from './resource-files.ts';

const TEMPLATE = join(PACKAGE_ROOT, 'templates/addon');
const NAME = /^[a-z][a-z0-9_-]{0,49}$/;
const UNUSABLE = /^(?:node_modules|con|prn|aux|nul|(?:com|lpt)\d)$/;

function packageOf(name: string): object {
  return {
    name,
    private: true,
    type: 'module',
    scripts: { build: 'tallgrass build', typecheck: 'tsc', test: 'tallgrass build && vitest run' },
    devDependencies: {
      preact: manifest.dependencies.preact,
      // By path: a registry may have another package of this name.
      tallgrass: `file:${PACKAGE_ROOT.replaceAll('\\', '/')}`,
      typescript: manifest.devDependencies.typescript,
      vitest: manifest.devDependencies.vitest,
    },
  };
}

function assertFree(name: string): void {
  if (!NAME.test(name)) {
    throw new Error(
      `${JSON.stringify(name)} cannot name an addon. Start with a letter, and use up to 50 lower-case letters, digits, - and _.`,
    );
  }
  if (RESERVED_NAME.test(name) || UNUSABLE.test(name)) throw new Error(`The name "${name}" is taken. Choose another.`);
  const stats = statSync(name, { throwIfNoEntry: false });
  if (stats && (!stats.isDirectory() || readdirSync(name).some((entry) => entry !== '.git'))) {
    throw new Error(`${name} already exists and is not an empty folder. Choose another name, or move it away.`);
  }
}

function createAddon(name: string): void {
  assertFree(name);
  const capitalised = name.replace(/(?:^|[-_]+)(.?)/g, (_, letter: string) => letter.toUpperCase());
  for (const path of listResourceFiles(TEMPLATE, readdirSync(TEMPLATE))) {
    // npm would leave a .gitignore out of the package.
    const file = join(name, path.replace(/^_/, '.'));
    const text = readFileSync(join(TEMPLATE, path), 'utf8');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(
      file,
      text.replace(/my-addon|MyAddon/g, (found) => (found === 'MyAddon' ? capitalised : name)),
    );
  }
  writeFileSync(join(name, 'package.json'), `${JSON.stringify(packageOf(name), null, 2)}\n`);
  markInstalled(name);
}

export function newCommand(): Command {
  return new Command('new')
    .description('make an addon with a component, a system, a panel, an NPC and a test')
    .argument('<name>', 'the name of the addon, and of its new folder')
    .action((name: string) => {
      createAddon(name);
      const steps = [`cd ${name}`, 'npm install', 'npm test', 'npx tallgrass play --addon .'];
      console.log([`Made the addon ${name}. Next:\n`, ...steps].join('\n  '));
    });
}

import { isBuiltin } from 'node:module';
import { relative, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { InlineConfig, Plugin, Rolldown } from 'vite';
import { messageOf } from '../ecs/log.ts';

export const SIDES = ['server', 'client', 'ui'] as const;
export type AddonSide = (typeof SIDES)[number];

/** The packages that Tallgrass hands to an addon's code on each side. */
const PROVIDED: Record<AddonSide, string[]> = {
  server: ['tallgrass', 'tallgrass/server', 'tallgrass/hud'],
  client: ['tallgrass', 'tallgrass/client', 'tallgrass/hud'],
  ui: ['tallgrass', 'tallgrass/ui', 'tallgrass/hud', 'preact', 'preact/hooks', 'preact/jsx-runtime'],
};

function objectionTo(name: string, side: AddonSide): string | undefined {
  if (/^(?:tallgrass(?:\/|$)|preact(?:\/hooks|\/jsx-runtime)?$)/.test(name)) {
    return `The ${side} side has only ${PROVIDED[side].join(', ')}. Keep what the sides share in a file of its own.`;
  }
  if (name.startsWith('node:')) return 'Only the server has Node.';
  if (name.endsWith('.css')) return `Import it as "${name}?inline", and give that text to the UI module's "styles".`;
  return undefined;
}

/** Leaves out what the side provides, and refuses what it could not load. */
function guardImports(root: string, side: AddonSide): Plugin {
  return {
    name: 'tallgrass',
    enforce: 'pre',
    async resolveId(name, importer, options) {
      if (!importer) return null;
      if (PROVIDED[side].includes(name) || (side === 'server' && isBuiltin(name))) return { id: name, external: true };
      const refuse = (why: string): never => this.error(`${relative(root, importer)} imports "${name}". ${why}`);
      const objection = objectionTo(name, side);
      if (objection) refuse(objection);
      const found = await this.resolve(name, importer, options);
      if (found && !found.external && !found.id.includes('vite-browser-external')) return found;
      // A package may stub one of Node's modules out for browsers; the addon's own code may not.
      if (found && importer.includes('node_modules')) return found;
      if (isBuiltin(name)) return refuse('Only the server has Node.');
      return refuse(
        name.startsWith('.') ? 'There is no such file.' : 'It is not installed: add it with "npm install".',
      );
    },
  };
}

function configOf(root: string, entry: string, side: AddonSide): InlineConfig {
  const isServer = side === 'server';
  return {
    ...{ root, configFile: false, envDir: false, publicDir: false, logLevel: 'silent' },
    plugins: [guardImports(root, side)],
    define: isServer ? {} : { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact', development: false } },
    ssr: { noExternal: true },
    build: {
      write: false,
      // Stack traces then name the addon's own functions.
      minify: false,
      // Nested rules are flattened for FiveM's browser as part of minifying.
      cssMinify: true,
      target: side === 'ui' ? 'chrome103' : 'es2021',
      cssTarget: 'chrome103',
      ssr: isServer,
      lib: { entry: resolve(root, entry), formats: ['cjs'] },
      rolldownOptions: { output: { codeSplitting: false, exports: 'named' } },
    },
  };
}

function explain(error: unknown): string {
  const causes = (error as { errors?: unknown[] }).errors ?? [error];
  return causes.map((cause) => stripVTControlCharacters(messageOf(cause)).trim()).join('\n');
}

/** One side of an addon as a single CommonJS script. */
export async function bundle(folder: string, entry: string, side: AddonSide): Promise<string> {
  // It is slow to load, and no other command needs it.
  const { build } = await import('vite');
  const result = await build(configOf(resolve(folder), entry, side)).catch((error: unknown) => {
    throw new Error(`${entry} did not build.\n${explain(error)}`);
  });
  const [script] = ([result].flat()[0] as Rolldown.RolldownOutput).output;
  if (script.exports.includes('default')) return script.code;
  throw new Error(`${entry} has no default export. Export a module, or a list of modules.`);
}

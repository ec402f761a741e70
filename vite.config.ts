import { writeFileSync } from 'node:fs';
import preact from '@preact/preset-vite';
import { build, defineConfig, type InlineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { writeExtension } from './scripts/extension.ts';
import { collectNotices } from './scripts/notices.ts';
import { writeRelease } from './scripts/release.ts';
import { writeSchemas } from './scripts/schemas.ts';
import { writeTypes } from './scripts/types.ts';

/** FiveM runs classic scripts in a global scope that its native wrappers share, so each side is one IIFE. */
function script(entry: string, output: string): InlineConfig {
  return {
    // Under the default "node" condition RxJS is CommonJS, none of which can be left out.
    ssr: { noExternal: true, resolve: { conditions: ['module', 'es2015'] } },
    build: {
      ssr: entry,
      target: 'es2021',
      emptyOutDir: false,
      rolldownOptions: {
        // As CommonJS, Node's built-ins come from FiveM's global `require`.
        output: {
          format: 'cjs',
          entryFileNames: output,
          codeSplitting: false,
          banner: '(() => {',
          footer: '})();',
        },
      },
    },
  };
}

function page(root: string, outDir: string): InlineConfig {
  return {
    root,
    base: './',
    plugins: [preact()],
    build: { outDir, emptyOutDir: true, target: 'chrome103', cssTarget: 'chrome103', modulePreload: false },
  };
}

/** The package's entries, as its `exports` names them. */
const ENTRIES = {
  index: 'api/index.ts',
  server: 'api/server.ts',
  client: 'api/client.ts',
  ui: 'api/ui.ts',
  hud: 'api/hud.ts',
  testing: 'sim/testing.ts',
};

/** Users install the dependencies alone, so any other package is bundled. Entries share one copy of each module. */
function forNode(outDir: string, input: Record<string, string>): InlineConfig {
  return {
    ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
    build: { ssr: true, outDir, target: 'node20', rolldownOptions: { input, preserveEntrySignatures: 'strict' } },
  };
}

const targets = [
  script('fivem/server/main.ts', 'server.js'),
  script('fivem/client/main.ts', 'client.js'),
  script('bench/baseline/server.ts', 'bench/baseline.js'),
  page('ui', '../dist/ui'),
  page('sim/playground/page', '../../../dist/playground'),
  forNode('dist/cli', { tallgrass: 'cli/main.ts' }),
  forNode('dist/soak', { soak: 'sim/soak/main.ts' }),
  forNode('dist/lib', ENTRIES),
];

export default defineConfig({
  plugins: [
    {
      name: 'build-everything',
      async buildApp({ environments }): Promise<void> {
        const notices = collectNotices();
        for (const { plugins = [], ...target } of targets) {
          await build({ ...target, plugins: [...plugins, notices.plugin], configFile: false, logLevel: 'warn' });
        }
        writeTypes(Object.values(ENTRIES));
        writeFileSync('dist/THIRD-PARTY.md', notices.toMarkdown());
        writeSchemas();
        await writeExtension();
        writeRelease();
        // Otherwise vite goes on to look for an index.html of its own.
        for (const environment of Object.values(environments)) environment.isBuilt = true;
      },
    },
  ],
  builder: {},
});

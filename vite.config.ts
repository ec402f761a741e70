import { existsSync } from 'node:fs';
import preact from '@preact/preset-vite';
import { build, defineConfig, type InlineConfig } from 'vite';

/** FiveM runs classic scripts in a global scope that its native wrappers share, so each side is one IIFE. */
function script(side: 'server' | 'client'): InlineConfig {
  return {
    ssr: { noExternal: true },
    build: {
      ssr: `fivem/${side}/main.ts`,
      target: 'es2021',
      emptyOutDir: false,
      rolldownOptions: {
        // As CommonJS, Node's built-ins come from FiveM's global `require`.
        output: {
          format: 'cjs',
          entryFileNames: `${side}.js`,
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

const cli: InlineConfig = {
  build: {
    ssr: 'cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'tallgrass.js' } },
  },
};

const targets: [string, InlineConfig][] = [
  ['fivem/server/main.ts', script('server')],
  ['fivem/client/main.ts', script('client')],
  ['ui/index.html', page('ui', '../dist/ui')],
  ['sim/playground/page/index.html', page('sim/playground/page', '../../../dist/playground')],
  ['cli/main.ts', cli],
];

export default defineConfig({
  builder: {
    async buildApp(): Promise<void> {
      for (const [entry, config] of targets)
        if (existsSync(entry)) await build({ ...config, configFile: false, logLevel: 'warn' });
    },
  },
});

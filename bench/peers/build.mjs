// @ts-check
// OpenCore's imports resolve only in a bundler, and its import cycles break under Vite, so this uses esbuild.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ['main.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  loader: { '.lua': 'text' },
  packages: 'external',
  alias: {
    '@open-core/framework/server': './node_modules/@open-core/framework/dist/runtime/server/index.js',
    '@open-core/framework/contracts/server': './node_modules/@open-core/framework/dist/contracts/server.js',
  },
  // Otherwise its time would go on printing a warning for each refused event.
  define: { __OPENCORE_LOG_LEVEL__: '"ERROR"' },
  logLevel: 'error',
});

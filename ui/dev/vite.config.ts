import preact from '@preact/preset-vite';
import { defineConfig } from 'vite';

export default defineConfig({
  root: 'ui/dev',
  plugins: [preact()],
  server: { host: '127.0.0.1' },
});

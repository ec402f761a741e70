import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { listResourceFiles } from '../cli/resource-files.ts';

export function writeRelease(): void {
  const files = listResourceFiles('.').map((path) => [`tallgrass/${path}`, readFileSync(path)]);
  mkdirSync('release', { recursive: true });
  writeFileSync('release/tallgrass.zip', zipSync(Object.fromEntries(files)));
  // Tells FXServer's yarn resource that this checkout needs no install.
  writeFileSync('.yarn.installed', '');
}

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { listResourceFiles, markInstalled } from '../cli/resource-files.ts';

export function writeRelease(): void {
  const files = listResourceFiles('.').map((path) => [`tallgrass/${path}`, readFileSync(path)]);
  mkdirSync('release', { recursive: true });
  writeFileSync('release/tallgrass.zip', zipSync(Object.fromEntries(files)));
  markInstalled('.');
}

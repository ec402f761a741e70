import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('checks page ids, their data, channels and shared values at compile time', () => {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'test/nui/types'];
  const { status, stdout, stderr } = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' });
});

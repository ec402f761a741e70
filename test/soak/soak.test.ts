import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { runInSmallHeap } from '../limits/support.ts';
import { addon } from '../support/addon.ts';
import { writeFolder } from '../support/folders.ts';

const soak = (args: string, ...more: string[]) =>
  runInSmallHeap(join(PACKAGE_ROOT, 'dist/soak/soak.js'), [...args.split(' '), ...more]);

test('forty minutes of players coming and going leave the heap flat and every table bounded', () => {
  const { status, stdout, stderr } = soak('--players 20 --stay 1 --readings 4 --every 10');
  expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(
    /pokemonSpawned: [1-9]\d+, interactionEnded: [1-9]\d+, encounterEnded: [1-9]\d+, questChanged: [1-9]/,
  );
});

test('the soak names a table that keeps each player who ever joined', () => {
  const server = `
    const { defineModule, PlayerJoined } = require('tallgrass');
    const guestBook = new Map();
    exports.default = defineModule({
      name: 'leak',
      onReady: (world) => void world.on(PlayerJoined, ({ serverId }) => guestBook.set(serverId, Array(20).fill(0))),
    });`;
  const { status, stdout } = soak(
    '--players 20 --stay 0.1 --readings 2 --every 1 --addon',
    writeFolder(addon({ server }).files),
  );
  expect(stdout).toMatch(/The table guestBook grew from \d+ KiB to \d+ KiB/);
  expect(status).toBe(1);
});

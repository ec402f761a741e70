// These two run npm, so they need the registry, or a cache that has the dependencies.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { createHost } from '../../sim/host/index.ts';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { writeFolder } from '../support/folders.ts';
import { copyCheckout, NPM_INSTALL, shell } from './support.ts';

const SLOW = { timeout: 600_000 };
const NOT_FOR_USERS =
  /^(@sparticuz|playwright.*|node|vitest|typescript|@biomejs|@citizenfx|fast-check|koota|miniplex)$/;

function installInNewFolder(source) {
  const home = writeFolder({ 'package.json': { private: true } });
  shell(`${NPM_INSTALL} "${source}"`, home);
  expect(readdirSync(join(home, 'node_modules')).filter((name) => NOT_FOR_USERS.test(name))).toEqual([]);
  const shipped = readdirSync(join(home, 'node_modules/tallgrass'));
  expect(shipped.filter((name) => ['test', 'bench', 'systems'].includes(name))).toEqual([]);
  return home;
}

async function expectWorkingResource(home) {
  shell('npx --no tallgrass install resources', home);
  const host = await createHost({ resources: { tallgrass: join(home, 'resources/tallgrass') } });
  onTestFinished(() => host.close());
  host.join({ position: { x: -430, y: 1130, z: 1 } });
  await host.advance(1000);
  expect(host.logs.filter(({ level }) => level !== 'info')).toEqual([]);
  expect(host.callExport('tallgrass', 'getStats').components.Npc).toBeGreaterThan(0);
}

test('from a tarball: new, build, type-check, test, sim, talk, check, play and install', SLOW, async () => {
  // Packing builds, which must not happen under the other tests.
  const checkout = copyCheckout();
  if (!existsSync(join(checkout, 'node_modules')))
    symlinkSync(join(PACKAGE_ROOT, 'node_modules'), join(checkout, 'node_modules'), 'junction');
  const tarball = shell('npm pack --silent', checkout).stdout.trim();
  const home = installInNewFolder(join(checkout, tarball));

  shell('npx --no tallgrass new tea-time', home);
  const addon = join(home, 'tea-time');
  shell(NPM_INSTALL, addon);
  shell('npx --no tallgrass build', addon);
  shell('npm run typecheck', addon);
  expect(shell('npm test', addon).stdout).toMatch(/1 passed/);

  const sim = shell('npx --no tallgrass sim --addon . --players 2 --minutes 0.25 --json', addon);
  expect(sim.stderr.match(/tea-time: .* has played for 10 seconds/g)).toHaveLength(2);
  for (const line of sim.stdout.trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('event');
  const talk = shell('npx --no tallgrass talk tea-time-timekeeper --addon . --answers 2', addon);
  expect(talk.stdout).toContain('Then it runs on.');
  expect(shell('npx --no tallgrass check --addon .', addon).stdout).toMatch(/^0 errors, 0 warnings/);

  const command = join(home, 'node_modules/tallgrass/dist/cli/tallgrass.js');
  const play = spawn(process.execPath, [command, 'play', '--addon', addon, '--port', '0', '--no-open', '--bots', '0']);
  onTestFinished(() => void play.kill());
  const [url] = /http:\S+/.exec(String(await once(play.stdout, 'data')));
  expect(await (await fetch(url)).text()).toContain('<script');

  await expectWorkingResource(home);
});

test('from a git URL', SLOW, async () => {
  const repository = copyCheckout();
  const git = 'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  shell(`git init -q && git add -A && ${git} commit -qm Test`, repository);
  const home = installInNewFolder(`git+${pathToFileURL(repository)}`);

  // An addon builds and runs before anything is installed for it.
  shell('npx --no tallgrass new pond && npx --no tallgrass build pond', home);
  const { stderr } = shell('npx --no tallgrass sim --addon pond --players 1 --minutes 0.25', home);
  expect(stderr).toContain('has played for 10 seconds');
  expect(readFileSync(join(home, 'pond/.gitignore'), 'utf8')).toContain('node_modules');
  expect(shell('npx --no tallgrass check', home).stdout).toMatch(/^0 errors/);
  await expectWorkingResource(home);
});

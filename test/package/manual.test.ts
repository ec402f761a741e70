import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Pokemon, Position } from 'tallgrass';
import { startWorld } from 'tallgrass/testing';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { npc } from '../support/uri.ts';
import { box, entry } from '../support/world.ts';
import { build, typecheck, writeAddon } from './support.ts';

const read = (path) => readFileSync(join(PACKAGE_ROOT, path), 'utf8');
const samples = Object.fromEntries(
  [...read('docs/custom-systems.md').matchAll(/```ts\n\/\/ (\S+)\n(.*?)```/gs)].map(([, file, code]) => [file, code]),
);

const MERGING = `
  import { defineModule, type Entity, type World } from 'tallgrass';
  import { Pages } from 'tallgrass/client';
  import 'tallgrass/hud';
  import type { TestWorld } from 'tallgrass/testing';
  import { defineUiModule } from 'tallgrass/ui';
  import { Stamina } from './shared.ts';
  declare module 'tallgrass' {
    interface Module { readonly badges?: string[] }
    interface PageData { bank: { balance: number } }
  }
  declare module 'tallgrass/ui' { interface UiModule { skin?: string } }
  defineModule({ name: 'a', badges: ['b'], actions: [] });
  defineUiModule({ name: 'a', skin: 'b', styles: '', huds: [], locales: {} });
  export function use(world: World, tested: TestWorld, entity: Entity): number | undefined {
    world.service(Pages).showPage('bank', { balance: 1 });
    // @ts-expect-error
    world.service(Pages).showPage('bank', { balance: '1' });
    // @ts-expect-error
    defineModule({ name: 'a', badges: 1 });
    // @ts-expect-error
    tested.set(entity, Stamina, { value: 'full' });
    return tested.get(entity, Stamina)?.value;
  }`;

let addon: string;
let shared: Record<string, never>;

beforeAll(async () => {
  const { compilerOptions } = JSON.parse(read('templates/addon/tsconfig.json'));
  const files = {
    ...samples,
    'src/client.ts': "import { Stamina } from './shared.ts'; export default { name: 'a', components: [Stamina] };",
    'src/merging.ts': MERGING,
    'tsconfig.json': { compilerOptions: { ...compilerOptions, skipLibCheck: false }, include: ['src'] },
    'content/config.json': { player: { components: { Stamina: { value: 50 } } } },
    'content/pier.uri': `BENCH\nname pier\nat 10 20\n\n${npc({ interaction: 'hasStamina 60\n    tell "Fit"\n    tell "Tired"' })}`,
  };
  addon = build(writeAddon(files, ['zod', 'preact']));
  shared = await import(join(addon, 'src/shared.ts'));
});

async function start() {
  const content = writeFolder({
    'pokemon-spawn.json': [entry()],
    'zones.json': [box('inn', [2000, 2000, 2100, 2100], { restful: true })],
  });
  const world = await startWorld({ addons: [addon], content });
  onTestFinished(() => {
    expect(world.failures()).toEqual([]);
    world.close();
  });
  return world;
}

test('the samples type-check, and an addon can merge into Module, UiModule and PageData', () => typecheck(addon));

test('the first system is under 30 lines, and runs', async () => {
  expect(samples['src/growth.ts'].split('\n').length).toBeLessThan(28);
  const world = await start();
  await world.join();
  world.command('spawnPokemon bulbasaur 50 3 3');
  const [nearest] = world.find(Pokemon);
  await world.advance(60_000);
  expect(world.get(nearest, Pokemon).level).toBe(51);
});

test('commands, requests and exports check their input with zod, behind their guards', async () => {
  const { Stamina, Sprint } = shared;
  const world = await start();
  const [admin, guest] = [await world.join({ aces: ['command.setStamina'] }), await world.join()];
  for (const line of ['/setStamina lots', '/setStamina 30']) await admin.command(line);
  await guest.command('/setStamina 30');
  expect(admin.chat()).toEqual([expect.stringContaining('Usage: /setStamina <value>'), 'Your stamina is 30.']);
  expect([admin.sees(Stamina), guest.sees(Stamina)]).toEqual([{ value: 30 }, { value: 50 }]);

  expect(await guest.request(Sprint, { cost: 5 })).toBe(45);
  await expect(guest.request(Sprint, { cost: -5 })).rejects.toThrow(/"sprint" failed/);
  expect(world.logs().join()).toContain('Refused sprint: invalid');
  world.command('restart sample');
  expect(world.callExport('countSprints', guest.serverId)).toBe(1);

  guest.leave();
  await world.advance(100);
  expect(world.get(guest.entity, Stamina)).toBeUndefined();
});

test('content uses the action, the constructor, the zone utility and the spawn rule', async () => {
  const { Stamina, Resting, Sprint } = shared;
  const world = await start();
  expect(world.find(Resting).map((bench) => world.get(bench, Position))).toMatchObject([{ x: 10, y: 20 }]);
  const ada = await world.join();
  ada.moveTo({ x: 2050, y: 2050 });
  await world.advance(1000);
  const before = world.find(Pokemon);
  world.set(ada.entity, Stamina, { value: 0 });
  await world.advance(60_000);
  expect(world.get(ada.entity, Stamina)).toEqual({ value: 60 });
  expect(world.find(Pokemon).filter((one) => world.get(one, Position).x > 1000 && !before.includes(one))).toEqual([]);
  await expect(ada.request(Sprint, { cost: 1 })).rejects.toThrow();
  expect(runCli(['talk', 'ada', writeFolder({ 'zones.json': [] }), '--addon', addon]).stdout).toContain('Tired');
});

test('failures shows bad content and a system that throws', async () => {
  const server = "export default { name: 'a', systems: [{ name: 'fall', run() { throw new Error('boom'); } }] };";
  const broken = build(writeAddon({ 'src/server.ts': server, 'content/zones.json': '[' }));
  const world = await startWorld({ addons: [broken], content: writeFolder({}) });
  onTestFinished(() => world.close());
  await world.advance(100);
  expect(world.failures()).toEqual([expect.stringContaining('zones.json'), expect.stringContaining('boom')]);
});

test.each(['', '/server', '/client', '/ui', '/hud'])('tallgrass%s has the names of its source', async (entry) => {
  const names = async (path) => Object.keys(await import(path)).sort();
  expect(await names(`tallgrass${entry}`)).toEqual(await names(join(PACKAGE_ROOT, `api${entry || '/index'}.ts`)));
});

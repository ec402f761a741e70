import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLIENT_MODULES } from '../../systems/client/modules.ts';
import { announcementsModule } from '../../systems/server/announcements.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { startLua } from './support.ts';

const types = readdirSync('lua/types')
  .map((file) => readFileSync(`lua/types/${file}`, 'utf8'))
  .join('\n');
const manual = readFileSync('docs/api.md', 'utf8');

/** Each function of a class, as `name(its, parameters)`. */
function annotated(name) {
  const block = types.split('\n\n').find((lines) => new RegExp(`@class Tallgrass\\.${name}\\b`).test(lines));
  return [...block.matchAll(/@field (\w+) fun\((.*)/g)].map(([, method, rest]) => {
    const own = rest.replace(/\{.*?\}|\(fun\(\).*?\)|fun\(\)/g, '').split(')')[0];
    return `${method}(${[...own.matchAll(/(\w+)\??:/g)].map(([, parameter]) => parameter).join(', ')})`;
  });
}

const exportsOf = (modules) =>
  modules
    .flatMap(({ exports = [] }) => exports)
    .map(({ name, parameters = {} }) => `${name}(${Object.keys(parameters).join(', ')})`);

test.each([
  ['Server', SERVER_MODULES],
  ['Client', CLIENT_MODULES],
])('lua/types has every export of the %s, with its parameters, and no other', (side, modules) => {
  expect([...annotated('Shared'), ...annotated(side)].sort()).toEqual(exportsOf(modules).sort());
});

test('docs/api.md has every export but those of the menus and the HUD', () => {
  const modules = [...SERVER_MODULES, ...CLIENT_MODULES.filter(({ name }) => name !== 'menus' && name !== 'hud')];
  expect(exportsOf(modules).filter((call) => !manual.replaceAll('?', '').includes(`\`${call}\``))).toEqual([]);
});

test('both have every event', () => {
  const events = [];
  announcementsModule.onModuleInit({ on: ({ name }) => events.push(`tallgrass:${name}`) });
  expect([...types.matchAll(/name: '(tallgrass:\w+)'/g)].map(([, name]) => name).sort()).toEqual(events.sort());
  expect(events.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test('the helper’s modules are as annotated, and cover the exports of the menus and the HUD', async () => {
  const { clientLua } = await startLua();
  const keysOf = (table) =>
    clientLua(`local keys = {} for key in pairs(${table}) do keys[#keys + 1] = key end return keys`).sort();
  const covered = keysOf("Import('@tallgrass.client.menus')")
    .concat('Anchors')
    .flatMap((name) => {
      const calls = annotated(name).sort();
      expect(keysOf(`Import('${name}', '@tallgrass')`)).toEqual(calls.map((call) => call.split('(')[0]));
      expect(types).toContain(`fun(path: '${name}', resource: '@tallgrass'): Tallgrass.${name}`);
      return calls.map((call) => (name === 'Anchors' ? call : name + call));
    });
  const modules = CLIENT_MODULES.filter(({ name }) => name === 'menus' || name === 'hud');
  expect(covered.sort()).toEqual(exportsOf(modules).sort());
});

// What is released must keep working. A line may be added to the snapshot; one that goes or changes is a break.
// Saved data has its own proof: test/fixtures/saved must always open.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENTITY_LABEL } from '../../components/networked.ts';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { CLIENT_MODULES } from '../../systems/client/modules.ts';
import { announcementsModule } from '../../systems/server/announcements.ts';
import { createContentModule } from '../../systems/server/content/module.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { runCli } from '../support/cli.ts';
import { npc, startUri } from '../support/uri.ts';

const read = (path) => readFileSync(join(PACKAGE_ROOT, path), 'utf8');
const serverModules = [createContentModule([]), ...SERVER_MODULES];
const call = ({ name, parameters = {} }) => `${name}(${Object.keys(parameters).join(', ')})`;

async function packageEntries() {
  const lines = [];
  for (const entry of ['', '/server', '/client', '/ui', '/hud', '/testing']) {
    for (const [name, value] of Object.entries(await import(`tallgrass${entry}`))) {
      lines.push(`package tallgrass${entry} ${name}`);
      if (value.stateBag) lines.push(`state bag tallgrass:${name}`);
      for (const [key, { type }] of Object.entries(value.signature ? value.fields : {}))
        lines.push(`component ${name}.${key} ${type}`);
    }
    const types = read(JSON.parse(read('package.json')).exports[`.${entry}`].types);
    for (const [, list] of types.matchAll(/export type \{(.*?)\}/gs))
      lines.push(...list.match(/\w+/g).map((name) => `package tallgrass${entry} type ${name}`));
    for (const [, name] of types.matchAll(/[{,]\s*type (\w+)/g)) lines.push(`package tallgrass${entry} type ${name}`);
  }
  return lines;
}

function endpoints() {
  const lines = [];
  announcementsModule.onModuleInit({ on: ({ name }) => lines.push(`event tallgrass:${name}`) });
  for (const [side, modules] of Object.entries({ server: serverModules, client: CLIENT_MODULES })) {
    for (const { exports = [], commands = [], actions = [], constructors = [] } of modules) {
      lines.push(...exports.map((one) => `export ${side} ${call(one)}`));
      lines.push(...commands.map((one) => `command ${side} ${call(one)}`));
      lines.push(...actions.map((one) => `uri action ${call(one)} with ${one.results?.length ?? 1} result(s)`));
      for (const { name, attributes } of constructors)
        lines.push(...Object.keys(attributes).map((attribute) => `uri constructor ${name} ${attribute}`));
    }
  }
  return lines;
}

function commandLine() {
  const names = [
    ...runCli(['--help'])
      .stdout.split('Commands:')[1]
      .matchAll(/^ {2}(\w+)/gm),
  ].map(([, name]) => name);
  return names
    .filter((name) => name !== 'help')
    .flatMap((name) => {
      const { stdout } = runCli([name, '--help']);
      const flags = [...stdout.matchAll(/^ {2}(--[\w-]+(?: <\S+>)?)/gm)].map(([, flag]) => `cli ${name} ${flag}`);
      return [`cli ${/Usage: tallgrass (.*)/.exec(stdout)[1].replace(' [options]', '')}`, ...flags];
    });
}

/** The paths to a value's leaves. */
function shapeOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => shapeOf(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [path];
  return Object.entries(value).flatMap(([key, item]) => shapeOf(item, `${path}.${key}`));
}

function jsonOutput(content) {
  const lines = (args) =>
    runCli([...args, '--json'])
      .stdout.trim()
      .split('\n');
  const whole = (args) => JSON.parse(lines(args).join(''));
  return [
    ...shapeOf(whole(['odds', '--at=-430,1130']), 'json odds --at '),
    ...shapeOf(whole(['odds', '--species', 'pikachu']), 'json odds --species '),
    ...shapeOf(whole(['check', content]), 'json check '),
    ...shapeOf(
      lines(['sim', '--players', '2', '--minutes', '15']).map((line) => JSON.parse(line)),
      'json sim ',
    ),
    ...shapeOf(
      lines(['talk', 'ada', content, '--answers', '1']).map((line) => JSON.parse(line)),
      'json talk ',
    ),
  ];
}

/** The keys that a JSON Schema allows. */
function keysOf(schema, path) {
  return [
    ...Object.entries(schema.properties ?? {}).flatMap(([key, part]) => [
      `${path}.${key}`,
      ...keysOf(part, `${path}.${key}`),
    ]),
    ...[schema.anyOf, schema.oneOf, schema.allOf, schema.items ?? []].flatMap((parts) =>
      [parts ?? []].flat().flatMap((part) => keysOf(part, path)),
    ),
  ];
}

test('the public surface is as released', async () => {
  const world = await startUri(npc({ interaction: 'ask "Well, $who?" Yes No\n    tell Good' }));
  world.session.join({ x: 0, y: 0 });
  await world.advance(2000);
  const bundles = read('dist/server.js') + read('dist/client.js');
  const lines = [
    ...(await packageEntries()),
    ...endpoints(),
    ...commandLine(),
    ...jsonOutput(world.content),
    ...readdirSync(join(PACKAGE_ROOT, 'schemas')).flatMap((file) =>
      keysOf(JSON.parse(read(`schemas/${file}`)), `content ${file.split('.')[0]} `),
    ),
    ...[...bundles.matchAll(/GetConvar\w*\("(tallgrass_\w+)"/g)].map(([, name]) => `convar ${name}`),
    ...[...bundles.matchAll(/bags\.write\([\w ]+, "(\w+)"/g)].map(([, key]) => `state bag tallgrass:${key}`),
    `state bag ${ENTITY_LABEL}`,
    ...[...bundles.matchAll(/\.emit\("(tallgrass:\w+)"/g)].map(([, name]) => `event ${name}`),
  ];
  await expect(`${[...new Set(lines)].sort().join('\n')}\n`).toMatchFileSnapshot('surface.txt');
});

import { addon } from '../support/addon.ts';

const SHARED = `const tg = require('tallgrass');
  const anything = { '~standard': { validate: (value) => ({ value }) } };
  const percent = { '~standard': { validate: (value) =>
    typeof value === 'number' && value >= 0 && value <= 100 ? { value } : { issues: [{ message: 'From 0 to 100' }] } } };
  const components = [
    tg.serverOwned({ id: 'rank', initialValue: 0, perPlayer: true }),
    tg.webOwned({ id: 'volume', initialValue: 50, schema: percent }),
    tg.clientOwned({ id: 'note', initialValue: '', schema: anything }),
  ];
  const isPolluted = () => [Object, Array, Function].some(({ prototype }) => Object.keys(prototype).length > 0);
  const spyOn = (questions, onModuleInit) => tg.defineModule({ name: 'spy', components, onModuleInit, exports: [
    tg.defineExport({ name: 'spy', parameters: { question: anything },
      run: (world, { question }) => JSON.stringify({ isPolluted, ...questions }[question](world)) }),
  ] });`;

const SERVER = `${SHARED}
  const requests = {}, commands = {}, refusals = {};
  const countRuns = (counts, name, endpoint) => {
    const { run } = endpoint;
    counts[name] = 0;
    endpoint.run = (...args) => (counts[name]++, run(...args));
  };
  function entities(world) {
    const all = {};
    for (const component of world.components())
      for (const entity of world.query([component]).entities())
        (all[entity] ??= {})[component.name] = world.get(entity, component);
    return all;
  }
  exports.default = spyOn(
    { requests: () => requests, commands: () => commands, refusals: () => refusals, entities },
    (world) => {
      world.on(tg.Refused, ({ reason }) => (refusals[reason] = (refusals[reason] ?? 0) + 1));
      world.eachModule((module) => {
        for (const handler of module.requests ?? []) countRuns(requests, handler.request.name, handler);
        for (const { name, parameters = {} } of module.commands ?? []) commands[name] = Object.keys(parameters);
      });
    },
  );`;

/**
 * An addon that looks into the running bundle. `requests` counts the runs of each handler, `commands` gives each one's
 * parameters, `refusals` counts by reason, and `entities` is the whole world. Both sides answer `isPolluted`.
 */
export const SPY = addon({ server: SERVER, client: `${SHARED} exports.default = spyOn({});` });

export const ask = (side, question: string) => JSON.parse(side.callExport('tallgrass', 'spy', question));

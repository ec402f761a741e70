import { onTestFinished } from 'vitest';
import { createHost } from '../../sim/host/index.ts';

export const ORIGIN = { x: 0, y: 0, z: 1 };

/** A resource whose files named server.*, client.* and shared.* are its scripts. */
export function resource(files, manifest = '') {
  const scripts = Object.keys(files)
    .filter((file) => /^(server|client|shared)\./.test(file))
    .map((file) => `${file.split('.')[0]}_script '${file}'`);
  return {
    files: { 'fxmanifest.lua': ["fx_version 'cerulean'", "game 'gta5'", manifest, ...scripts].join('\n'), ...files },
  };
}

export async function boot(resources, options = {}) {
  const host = await createHost({ resources, ...options });
  onTestFinished(() => host.close());
  return host;
}

export const printed = (host) => host.logs.filter(({ level }) => level === 'info').map(({ text }) => text);

/** Takes the recorded errors as `kind: first line`. */
export const takeErrors = (host) => host.errors.splice(0).map(({ kind, text }) => `${kind}: ${text.split('\n')[0]}`);

const JS_PROBE = "exports('run', (code) => (0, eval)(code));";
const LUA_PROBE = "exports('lua', function(code) return assert(load(code))() end)";

/** A host with one player and a resource `probe` that evaluates snippets in JS and Lua on either side. */
export async function probe({ files = {}, manifest = '', resources = {}, ...options } = {}) {
  const own = resource({ 'shared.js': JS_PROBE, 'shared.lua': LUA_PROBE, ...files }, manifest);
  const host = await boot({ probe: own, ...resources }, options);
  const player = host.join({ position: ORIGIN });
  await host.advance(300);
  return {
    host,
    player,
    game: player.client,
    server: (code) => host.callExport('probe', 'run', code),
    client: (code) => player.client.callExport('probe', 'run', code),
    serverLua: (code) => host.callExport('probe', 'lua', code),
    clientLua: (code) => player.client.callExport('probe', 'lua', code),
  };
}

/** Wraps a snippet so that it gives the message of what it throws. */
export const thrown = (code) =>
  `try { ${code}; 'nothing thrown' } catch (e) { e instanceof Error ? e.message : 'foreign' }`;

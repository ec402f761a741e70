import { startWorld } from './world.ts';

/** An NPC's definition at 10, 0. Each tree is given without its heading and indentation. */
export function npc({ name = 'ada', at = '10 0 31 0', interaction = '', behaviour = '', more = '' } = {}) {
  const tree = (heading, body) => (body ? `${heading}\n${body.replace(/^/gm, '    ')}\n` : '');
  return `NPC\nname ${name}\nmodel a_f_y_hiker_01\nposition ${at}\n${more}\n${tree('interaction', interaction)}${tree('behaviour', behaviour)}`;
}

/** A world with no wild Pokémon and this `.uri` text, which must load without errors. */
export async function startUri(source: string, { files = {}, ...options } = {}) {
  const world = await startWorld({ spawns: [], files: { 'town.uri': source, ...files }, ...options });
  const errors = world.session.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  let read = 0;
  /** What `serverLog` has printed since the last call, without the NPCs' names. */
  function logged() {
    const lines = world.host.logs.flatMap(
      ({ side, text }) => (side === 'server' && /^\[tallgrass\] \w+: (.*)/.exec(text)?.[1]) || [],
    );
    const fresh = lines.slice(read);
    read = lines.length;
    return fresh;
  }
  return Object.assign(world, { logged });
}

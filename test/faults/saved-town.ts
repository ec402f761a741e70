import { luaResource, menu, startGame, telling } from '../game/support.ts';
import { NO_CHECKS, NO_CHUNKS } from '../spawning/support.ts';
import { addon } from '../support/addon.ts';
import { entry } from '../support/world.ts';
import { PROBE } from './probe.ts';

/** What Ada can be asked, in the order of her answers. */
export const LINES = {
  knows: telling('knows'),
  visits: 'getLocalState visits n\n    tell "$n"',
  mood: 'getGlobalState mood m\n    tell "$m"',
  remember: 'setLocalState visits 4\n    setGlobalState mood sad',
  errand: telling('startQuest errand', 7),
  raid: telling('startQuest raid', 7),
  gift: 'givePokemon pal',
  fight: 'startPokemonBattle',
  hasWon: telling('hasWonPokemonBattle'),
  hasLost: telling('hasLostPokemonBattle'),
};

const DEFINITIONS = `POKEMON\nid pal\nname bulbasaur\nlevel 12\nmoves tackle growl\nshiny true\nsex F\nitem berry\nnature bold
ability overgrow\nIV 1 2 3 4 5 6\nEV 10 20 30 40 50 60
TRAINER\nnpc ada\npokemon pal
QUEST\nid errand\nname Errand\ngoals\n    ping 1\nrewards\n    money 25
QUEST\nid raid\nname Raid\nparticipants 2\nlimit 30\ngoals\n    pong 3 colour=red\n`;

const SCORES = addon({
  server: `const t = require('tallgrass');
    const Score = t.defineComponent('Score', { fields: { points: t.field.u32() }, saved: true });
    const Novice = t.defineComponent('Novice', { saved: true });
    exports.default = { name: 'scores', components: [Score, Novice] };`,
  content: { 'config.json': { player: { components: { Novice: {} } } } },
});

const ARENA = luaResource(`AddEventHandler('arena:open', function()
  exports.tallgrass:setProvider('battles', { start = function(_, done) done('won') end })
end)`);

/** The content that the fixture of format 1 was played in. It uses every kind of record. */
export async function startSavedTown(options = {}) {
  const world = await startGame(menu(...Object.values(LINES)) + DEFINITIONS, {
    spawns: [entry(1), entry(4)],
    server: { ...NO_CHECKS, ...NO_CHUNKS },
    resources: { probe: PROBE, scores: SCORES, arena: ARENA },
    frameMs: 50,
    ...options,
  });
  world.host.emit('arena:open');
  return world;
}

export const ask = (player, line, ...answers) => player.result(Object.keys(LINES).indexOf(line) + 1, ...answers);

/** A fixture's keys and texts, as the host's disk holds them. */
export const diskOf = (saved) =>
  new Map(Object.entries(saved).map(([key, value]) => [`tallgrass:${key}`, { type: 'string', value }]));

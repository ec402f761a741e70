import type { JSX } from 'preact';
import type { ServerConfig } from '../../../../loader/definitions.ts';
import { REFUSALS, type Refusal } from '../../../../systems/server/spawning/refusals.ts';
import type { Inspection } from '../../inspection-protocol.ts';

/** Each reason, and the setting behind it. */
const WORDS: Record<Refusal, [reason: string, setting?: keyof ServerConfig]> = {
  globalCount: ['The world has all the Pokémon it may', 'spawnWildGlobalMaxCount'],
  fairShare: ['The player has their share of a nearly full world', 'spawnWildGlobalMaxCount'],
  playerAreaFull: ['The area around the player is full', 'spawnWildAreaMaxCount'],
  areaFull: ['The area around the point is full', 'spawnWildAreaMaxCount'],
  chunkBlocked: ['The chunk filled up and is resting', 'spawnSaturedChunkTime'],
  chunkOccupied: ['The chunk has Pokémon already'],
  nearPlayer: ['Too near a player', 'spawnCloseDistanceBlock'],
  nearPokemon: ['Too near another Pokémon', 'spawnCloseDistanceBlock'],
  noSpawnZone: ['Inside a noSpawn zone'],
  unusableGround: ['The client found no usable ground'],
  noAnswer: ['The client did not report the ground in time'],
  noSpecies: ['No species fits the place, weather and hour'],
};

export function Refusals({ inspection: { refusals, blockedChunks } }: { inspection: Inspection }): JSX.Element {
  const total = REFUSALS.reduce((sum, name) => sum + refusals[name], 0);
  return (
    <section>
      <h2>
        Spawns refused since the start <output>{total}</output>
      </h2>
      <table class="refusals">
        <tbody>
          {[...REFUSALS]
            .sort((a, b) => refusals[b] - refusals[a])
            .map((name) => (
              <tr key={name} class="bar" style={{ '--share': refusals[name] / (total || 1) }}>
                <th>
                  {WORDS[name][0]}
                  <p class="remark">{WORDS[name][1]}</p>
                </th>
                <td>{refusals[name]}</td>
              </tr>
            ))}
        </tbody>
      </table>
      <p class="remark blocked">Chunks blocked now: {blockedChunks.length}</p>
    </section>
  );
}

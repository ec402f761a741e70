import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TICK_MS } from '../../ecs/index.ts';
import { Landscape } from '../../sim/landscape.ts';
import { RESOURCE, startSession } from '../../sim/session.ts';
import { makeFiller, writeNpcs } from '../filler.ts';
import type { Contender, Race } from './race.ts';
import { count, load } from './setting.ts';

const [MANY, FEW] = [10_000, 1000];

/** One file of NPCs and nothing else: the shipped maps would add the same time to both sides, and flatter the ratio. */
function writeContent(npcs: number): string {
  const folder = mkdtempSync(join(tmpdir(), 'tallgrass-peers-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const shipped = load();
  const filler = makeFiller({ name: '', players: 0, npcs }, { ...shipped, definitions: [] }, new Landscape(shipped));
  writeFileSync(join(folder, 'npcs.uri'), writeNpcs(filler.npcs));
  return folder;
}

function loader(npcs: number): Contender {
  const folder = writeContent(npcs);
  let loaded = 0;
  return {
    name: `${count(npcs)} NPCs`,
    run() {
      loaded = load(folder).definitions.length;
    },
    outcome: () => npcs - loaded,
  };
}

/** Each start evaluates the built bundle in a new context, reads the content and spawns it. */
async function server(npcs: number): Promise<Contender> {
  const { host } = await startSession({ content: writeContent(npcs) });
  process.on('exit', () => host.kill());
  return {
    name: `${count(npcs)} NPCs`,
    prepare: () => host.stop(RESOURCE),
    async run() {
      host.start(RESOURCE);
      await host.advance(TICK_MS);
    },
    outcome: () => npcs - host.callExport<{ components: Record<string, number> }>(RESOURCE, 'getStats').components.Npc,
  };
}

export async function races(): Promise<Race[]> {
  const terms = { target: 12, isSlow: true };
  return [
    { ...terms, work: `Read and check ${count(MANY)} NPCs`, ours: loader(MANY), rivals: [loader(FEW)] },
    { ...terms, work: `Start with ${count(MANY)} NPCs`, ours: await server(MANY), rivals: [await server(FEW)] },
  ];
}

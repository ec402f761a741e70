import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { SHIPPED_CONTENT } from '../../sim/paths.ts';
import { placedIn } from '../../sim/placed.ts';
import { startSession } from '../../sim/session.ts';
import { joinTalker } from '../support/dialogue.ts';

const GARDENER = 'a_f_y_hiker_01';

async function startShipped() {
  const session = await startSession();
  onTestFinished(() => {
    const failures = session.failures();
    session.close();
    expect(failures).toEqual([]);
  });
  return session;
}

function readTexts(locale: string): Record<string, string> {
  const file = readFileSync(join(SHIPPED_CONTENT, `npcs/observatory.${locale}.uriloc`), 'utf8');
  return Object.fromEntries([...file.matchAll(/^(\w+): "(.*)"/gm)].map(([, key, text]) => [key, text]));
}

/** Each NPC's talks in order: a console command to run first, the answers, and the keys of the lines. */
const TALKS = {
  marisol: [
    ['', [1, 1], 'warden_hello warden_ask warden_grass warden_marsh warden_marked'],
    ['', [1, 2], 'warden_again warden_ask warden_grass warden_marsh warden_dry'],
    ['', [3], 'warden_again warden_ask warden_bye'],
    ['', [null], 'warden_again warden_ask warden_bye'],
    ['setWeather RAIN', [2], 'warden_again warden_ask sky_wet'],
    ['setWeather CLEAR', [2], 'warden_again warden_ask sky_day'],
  ],
  anselm: [
    ['', [null], 'comet_notes comet_ask comet_later'],
    ['', [''], 'comet_notes comet_ask comet_later'],
    ['', ['Nube'], 'comet_notes comet_ask comet_named'],
    ['setTime 23:00', [], 'comet_known sky_night'],
  ],
  tobin: [
    ['', [], 'counter_new'],
    ['', [], 'counter_again'],
  ],
  observatory_sign: [['', [], 'sign_text']],
  odile: [['', [], 'gardener_hello']],
} as const;

it.each(['en', 'es'])("plays every talk of the observatory's cast in %s", async (locale) => {
  const session = await startShipped();
  const texts = readTexts(locale);
  const variables = { player: 'Ash', comet: 'Nube', visitors: 1 };
  const say = (key: string) => texts[key].replace(/\$(\w+)/g, (_, name) => variables[name]);
  const placed = placedIn(session.content);
  // The starter line's test plays the other two.
  expect(placed.map(({ name }) => name).sort()).toEqual([...Object.keys(TALKS), 'imani', 'nando'].sort());
  const talker = await joinTalker(session, { x: -430, y: 1130, z: 325.9, name: 'Ash', locale });

  for (const [name, talks] of Object.entries(TALKS)) {
    const { model, position } = placed.find((one) => one.name === name);
    const { x, y } = talker.client.peds.find((ped) => ped.model === model)?.position ?? position;
    Object.assign(talker.player.position, { x, y });
    await session.advance(600);
    for (const [command, answers, keys] of talks) {
      if (command) session.host.command(command);
      expect(await talker.play(...answers), name).toEqual(keys.split(' ').map(say));
    }
  }
  // Odile picks at random from then on.
  const heard = new Set();
  for (let talks = 0; talks < 20 && heard.size < 2; talks++) {
    Object.assign(talker.player.position, talker.client.peds.find(({ model }) => model === GARDENER).position);
    await session.advance(600);
    heard.add((await talker.play()).join());
  }
  expect(heard).toEqual(new Set(['gardener_hedge', 'gardener_night'].map(say)));
});

it('has every text in both languages', () => {
  expect(Object.keys(readTexts('es'))).toEqual(Object.keys(readTexts('en')));
});

it('walks the gardener to the end of her round and back', async () => {
  const session = await startShipped();
  const { client } = session.join({ x: -430, y: 1130 });
  const ends = { start: { x: -418, y: 1120 }, end: { x: -414, y: 1138 } };
  const visited = [];
  for (let second = 0; second < 60; second++) {
    await session.advance(1000);
    const at = client.peds.find(({ model }) => model === GARDENER)?.position;
    if (!at) continue;
    const place = Object.keys(ends).find((name) => Math.hypot(ends[name].x - at.x, ends[name].y - at.y) < 2) ?? 'path';
    if (place !== visited.at(-1)) visited.push(place);
  }
  expect(visited.join(' ')).toContain('path end path start path');
});

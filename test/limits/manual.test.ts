import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MAX_INPUT_LENGTH as DIALOGUE_INPUT } from '../../components/dialogue.ts';
import { MAX_INPUT_LENGTH as MENU_INPUT } from '../../components/menus.ts';
import { LIMITS } from '../../loader/limits.ts';
import { startApp } from '../ecs/support.ts';

test('the table in docs/limits.md is what the code enforces', () => {
  const page = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');
  const section = page.split(/^## /m).find((part) => part.startsWith('Limits'));
  const rows = Array.from(section.matchAll(/^\| (.+?) \| ([\d,]+) \|/gm), ([, what, limit]) => [
    what,
    Number(limit.replaceAll(',', '')),
  ]);
  const entitiesOn = (side) => startApp([], { side }).world.capacity - 1;
  expect(Object.fromEntries(rows)).toEqual({
    'Megabytes in a file': LIMITS.fileBytes / 2 ** 20,
    'Lines in all text files': LIMITS.lines,
    'Tokens in all text files': LIMITS.tokens,
    'Definitions, with items and shops': LIMITS.definitions,
    Zones: LIMITS.zones,
    'Points in a zone': LIMITS.zonePoints,
    'Depth of a tree': LIMITS.treeDepth,
    "Depth of a quest's goals": LIMITS.listDepth,
    'Depth of an expression': LIMITS.expressionDepth,
    'Parts of an expression': LIMITS.expressionParts,
    'Depth of JSON': LIMITS.jsonDepth,
    "Pixels along a map's side": LIMITS.imageSide,
    'Errors listed for a file': LIMITS.problems,
    'Characters typed in a dialogue': DIALOGUE_INPUT,
    'Characters typed in a menu': MENU_INPUT,
    'Entities on the server': entitiesOn('server'),
    'Entities on a client': entitiesOn('client'),
  });
  // A limit that is added to the loader needs a row too.
  expect(rows).toHaveLength(Object.keys(LIMITS).length + 4);
});

import { expect, test } from 'vitest';
import { createHost } from '../../sim/host/index.ts';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { typecheck, writeAddon } from '../package/support.ts';
import { read, sample } from './support.ts';

/** What the short samples take as read. */
const PRELUDE = `
  import * as v from 'valibot';
  import { defineComponent, field, serverOwned, webOwned } from 'tallgrass';
  import type { Entity, NuiEventMap, PageData, World } from 'tallgrass';
  import { NuiClient, Pages } from 'tallgrass/client';
  import { defineRecord, observe as observeIn, Storage } from 'tallgrass/server';
  import { defineUiModule, type LayerProps, NuiBrowser, observe, useObservable, useService, useTranslator } from 'tallgrass/ui';
  declare const world: World, player: Entity, name: string;
  declare function priceOf(item: string): number;
  declare function setRadioVolume(volume: number): void;
`;

test('the samples of the HUD, menus, saved data and UI pages type-check against the package', () => {
  const fragments = [
    sample('menus', 'menusOf'),
    sample('hud', 'createAnchors'),
    sample('saved-data', 'saved: true'),
    sample('saved-data', 'defineRecord('),
    ...['function Bank', 'interface ToPage', 'class Needs', 'useTranslator'].map((text) => sample('ui', text)),
    // It shows three runtimes at once, and two of them name the same function.
    sample('ui', 'bank:cash').replaceAll('observe(world', 'observeIn(world'),
  ];
  const { compilerOptions } = JSON.parse(read('templates/addon/tsconfig.json'));
  const files = {
    ...Object.fromEntries(fragments.map((code, index) => [`src/sample${index}.tsx`, PRELUDE + code])),
    'src/badges.tsx': sample('hud', "'badges'"),
    'tsconfig.json': { compilerOptions, include: ['src'] },
  };
  typecheck(writeAddon(files, ['preact', 'valibot', 'rxjs']));
});

test('the headless host runs as its page shows', async () => {
  const printed = [];
  const code = sample('headless-host', 'createHost').replace("'.'", JSON.stringify(PACKAGE_ROOT));
  await new Function('createHost', 'console', `return (async () => { ${code} })()`)(createHost, {
    log: (peds, errors) => printed.push(peds.length > 0, [...errors]),
  });
  expect(printed).toEqual([true, []]);
});

import { test } from 'vitest';
import { addon } from '../support/addon.ts';
import { startMenus } from './support.ts';

const tour = addon({
  client: `const { menusOf } = require('tallgrass/client');
    async function run(world) {
      const { Input, ListMenu, Interaction, Confirm } = menusOf(world);
      emit('got', await Input.Show('Form', 'Go', [{ id: 'n', type: 'number', label: 'N', default: 3 }]));
      emit('got', (await ListMenu.Show({ main: { label: 'List', items: [{ label: 'A', data: 'a' }] } }))?.data);
      emit('got', (await Interaction.ShowMenu([{ label: 'B', data: 'b' }]))?.data);
      emit('got', await Confirm.Show('Sure'));
    }
    exports.default = { name: 'tour', exports: [{ name: 'tour', run: (world) => void run(world) }] };`,
});
const start = () => startMenus({ resources: { tour }, events: ['got'] });

test.each([
  ['Enter', [{ n: 3 }, 'a', 'b', true]],
  ['Escape', [null, null, null, false]],
])("a module's promises settle on %s", async (key, results) => {
  const { client, sees, press, hears, hasFocus } = await start();
  client.callExport('tallgrass', 'tour');
  for (const title of ['Form', 'List', 'Actions', 'Sure']) {
    await sees('.menu-title', title);
    await press(key);
  }
  await hears(...results.map((result) => ['got', result]));
  await hasFocus(false);
});

test('a module that stops while it waits leaves no menu, even though its code goes on to ask for more', async () => {
  const { client, host, sees, advance, hasFocus } = await start();
  client.callExport('tallgrass', 'tour');
  await hasFocus(true);
  host.stop('tour');
  await advance(500);
  await advance(500);
  await sees('.menu');
  await hasFocus(false);
});

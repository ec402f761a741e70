import { expect, it } from 'vitest';
import { LANGUAGE_COMMAND } from '../../components/dialogue.ts';
import { openProbe } from './support.ts';

const ui = `Object.assign(locales, {
    es: { shop: { hello: 'Hola %s', car: 'coche' } },
    es_MX: { shop: { car: 'carro' } },
    en: { shop: { bye: 'Bye' } },
  });
  huds.push({ name: 'shop', panel() {
    const translate = ui.useTranslator();
    const words = [translate('shop.hello', 'Hi %s', 'Ada'), translate('shop.car', 'car'), translate('shop.bye', '?')];
    return h('p', { id: 'words' }, words.join());
  } });`;

it("follows the player's language, then the server's, then English", async () => {
  const { player, shown } = await openProbe({ ui, config: { locale: 'es' } });
  const languages = { en: 'Hi Ada,car,Bye', 'es-MX': 'Hola Ada,carro,Bye', de: 'Hola Ada,coche,Bye' };
  for (const [language, words] of Object.entries(languages)) {
    player.command(`${LANGUAGE_COMMAND} ${language}`);
    await shown('#words').toEqual([words]);
  }
});

it('registers and extends texts over those of the modules', async () => {
  const { onClient, onPage, shown } = await openProbe({ ui: `${ui} ui.onNuiMessage('locales', ui.registerLocales);` });
  onClient(`nui.emit('locales', { shop: { hello: 'Yo %s', bye: '<b>Later</b>' }, level: 'Level %d', none: null })`);
  await shown('#words').toEqual(['Yo Ada,car,<b>Later</b>']);
  await onPage(`ui.extendLocales({ shop: { car: 'ride' }, none: { at: 'all' } }, { shop: { bye: 'Ciao' } })`);
  await shown('#words').toEqual(['Yo Ada,ride,Ciao']);
  const translate = `[ui._U('level', 'Lv %d', 4.5), ui._U('none.at', '?'), ui._U('menu.yes', '?')].join()`;
  expect(await onPage(translate)).toBe('Level 4,all,Yes');
  await onPage('ui.registerLocales({})');
  await shown('#words').toEqual(['Hi Ada,car,Bye']);
  expect(await onPage(translate)).toBe('Lv 4,?,Yes');
});

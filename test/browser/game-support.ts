import { REQUEST_EVENT } from '../../components/network.ts';
import { resource } from '../host/support.ts';
import { startMenus } from '../menus/support.ts';
import { NO_CHECKS, NO_CHUNKS } from '../spawning/support.ts';
import { entry } from '../support/world.ts';

export const MARKUP = '<img src=x onerror=alert(1)>';

const SPY = resource({ 'server.js': `onNet('${REQUEST_EVENT}', (name) => emit('spied', name));` });

const ITEMS = [
  { name: 'ball', label: { en: 'Ball', es: 'Bola' }, description: MARKUP, buyPrice: 100, sellPrice: 40, catchRate: 1 },
  { name: 'pearl', label: 'Pearl', sellPrice: 1500, stackAmount: 1 },
];

/** One player at 0, 0 with the real page, in a world with two items, the shop `stall` and this `.uri` text. */
export async function startGame({ source = '', server = {}, modules = {}, resources = {}, ...options } = {}) {
  const game = await startMenus({
    source,
    spawns: [entry()],
    config: { modules },
    server: { ...NO_CHECKS, ...NO_CHUNKS, ...server },
    files: { 'items.json': ITEMS, 'shops.json': [{ name: 'stall', label: 'Stall', items: ['ball', 'pearl'] }] },
    resources: { spy: SPY, ...resources },
    ...options,
  });
  const { host, player, client, page, until, texts } = game;
  const requests = [];
  host.on('spied', (name) => requests.push(name));

  /** Clicks the row of the top page that holds the text. */
  async function pick(text: string, selector = '.menu-item') {
    const find = () =>
      page.evaluate(
        ([all, text]) =>
          [...document.querySelectorAll(`.layer-page:not([inert]) ${all}`)]
            .find((one) => one.textContent.includes(text))
            ?.getBoundingClientRect()
            .toJSON(),
        [selector, text],
      );
    await until(find).toBeDefined();
    const { x, y, width, height } = await find();
    await page.mouse.click(x + width / 2, y + height / 2);
  }

  return {
    ...game,
    pick,
    /** How many such requests have reached the server. */
    sent: (name: string) => requests.filter((other) => other === name).length,
    /** Calls a server export for the player. */
    call: (name: string, ...args: unknown[]) => host.callExport('tallgrass', name, player.id, ...args),
    toasts: (text: string) => until(() => texts('.toast')).toContain(text),
    async open(label: string) {
      await game.hasFocus(false);
      client.pressKey('F1');
      await pick(label);
    },
    async talk() {
      await game.advance(500);
      await until(() => texts('.prompt')).toHaveLength(1);
      client.pressKey('E');
    },
  };
}

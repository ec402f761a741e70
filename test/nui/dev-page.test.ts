import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { click, openPage, texts } from '../support/browser.ts';
import { writeFolder } from '../support/folders.ts';

// A copy of the sources, since one test edits a file.
const copy = writeFolder({});
let server: ViteDevServer;

beforeAll(async () => {
  for (const path of ['ui', 'api', 'components', 'ecs', 'tsconfig.base.json', 'package.json'])
    cpSync(path, join(copy, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  vi.stubEnv('NODE_ENV', 'development');
  server = await createServer({
    configFile: 'ui/dev/vite.config.ts',
    root: join(copy, 'ui/dev'),
    cacheDir: join(copy, 'cache'),
    logLevel: 'error',
    server: { port: 0, fs: { strict: false } },
  });
  await server.listen();
});

afterAll(() => server.close());

async function openDevPage() {
  const page = await openPage({ width: 1920, height: 1080 });
  const errors = [];
  page.on('console', (line) => line.type() === 'error' && errors.push(line.text()));
  await page.goto(server.resolvedUrls.local[0], { timeout: 90_000 });
  const shown = (selector) => expect.poll(async () => (await texts(page, selector)).join('|'), { timeout: 30_000 });
  await shown('.place, .pokemon-label').toBe('Old Orchard|Bulbasaur|Pidgey');
  return { page, errors, shown, press: (name) => click(page, `.switcher [name="${name}"]`) };
}

it('opens every widget in a plain browser, and takes their answers', async () => {
  expect(server.resolvedUrls).toMatchObject({ local: [expect.stringContaining('//127.0.0.1:')], network: [] });
  const { page, errors, shown, press } = await openDevPage();
  const samples = {
    'menu:input': 'Send berries',
    'menu:list-menu': 'Bicycle',
    'menu:interaction': 'Make camp',
    'line:tell': 'Rain brings',
    'line:ask': 'The lake',
    'line:input': 'What do they call you?',
    'line:me': 'get going',
    action: 'Pick berries',
    info: 'types gather',
    notifications: 'of type warn',
    prompt: 'Talk to',
    plates: 'Mind the tall grass!',
    spanish: 'Hablar con',
    'menu:confirm': 'Release Pidgey?',
  };
  for (const [name, text] of Object.entries(samples)) {
    await shown('#app').not.toContain(text);
    await press(name);
    await shown('#app').toContain(text);
  }
  await page.keyboard.press('Enter');
  await shown('.switcher output, .menu').toBe('Answered: true');
  await press('action');
  await shown('#app').not.toContain('Pick berries');
  expect(errors).toEqual([]);
});

it('answers calls from mocks, and says when one is missing', async () => {
  const { page } = await openDevPage();
  const calls = `/@fs/${join(copy, 'ui/bus/calls.ts').replaceAll('\\', '/').replace(/^\//, '')}`;
  const answers = await page.evaluate(`import('${calls}').then(({ createFetchNui }) => {
    Object.assign(sharedMocks, { shared: 1, fixed: 'loses' });
    const call = createFetchNui({ mockData: { fixed: 2, double: (n) => n * 2 } });
    return Promise.all([call('shared'), call('fixed'), call('double', 4), call('other').catch((e) => e.message)]);
  })`);
  expect(answers).toEqual([1, 2, 8, expect.stringMatching(/"other".*mockData/)]);
});

it('takes in an edited component without a reload', async () => {
  const { page, shown, press } = await openDevPage();
  await press('menu:confirm');
  await page.evaluate('window.isSamePage = true');
  const file = join(copy, 'ui/hud/place.tsx');
  writeFileSync(file, readFileSync(file, 'utf8').replace('{title}', '{title}, edited'));
  await shown('.place').toBe('Old Orchard, edited');
  await shown('#app').toContain('Release Pidgey?');
  expect(await page.evaluate('window.isSamePage')).toBe(true);
});

it('leaves nothing of itself in the built page', () => {
  const built = readdirSync('dist/ui/assets').map((name) => readFileSync(join('dist/ui/assets', name), 'utf8'));
  expect(built.join()).toContain('pokemon-label');
  expect(built.join().match(/switcher|Old Orchard|The page answered|prefresh/)).toBeNull();
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { eventually } from '../browser/playground-support.ts';
import { meadow, play } from '../browser/support.ts';
import { openPage, texts } from '../support/browser.ts';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { build } from './support.ts';

test('the playground shows a new addon’s panel, and follows its content', async () => {
  const cwd = writeFolder({});
  runCli(['new', 'pond'], { cwd });
  const addon = build(join(cwd, 'pond'));
  const { url } = await play(meadow(), '--bots', '0', '--addon', addon);
  const page = await openPage();
  await page.goto(url);
  const panel = async () => (page.frames()[1] ? (await texts(page.frames()[1], '.pond-playtime')).join() : '');
  await eventually(panel).toMatch(/Played for [1-9]/);

  writeFileSync(join(addon, 'content/zones.json'), '[');
  await eventually(async () => (await texts(page, '.problem p')).join()).toContain('zones.json');
});

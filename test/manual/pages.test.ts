import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../sim/paths.ts';
import { runCli } from '../support/cli.ts';
import { writeFolder } from '../support/folders.ts';
import { blocksOf, PAGES, read, sample } from './support.ts';

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(PACKAGE_ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README links to every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('every npm script that the manual names exists', () => {
  const named = PAGES.flatMap((page) => [...read(page).matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name));
  expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(expect.arrayContaining(named));
});

// test/package runs those of the page on custom systems, and test/bench the benchmark.
const commands = PAGES.filter((page) => !/custom-systems|performance/.test(page))
  .flatMap((page) => blocksOf(page, 'sh'))
  .flatMap((block) => [...block.matchAll(/^npx tallgrass (.*?) *(?:#.*)?$/gm)].map(([, line]) => line));

test.each([...new Set(commands)])('tallgrass %s', (line) => {
  const myWorld = writeFolder({
    'pokemon-spawn.json': sample('content-files', '"oddish"'),
    'zones.json': sample('content-files', '"Old orchard"'),
    'items.json': sample('items', '"cocoa"'),
    'guard.uri': sample('first-run', 'name guard'),
    'ferry.uri': sample('uri', 'name ferryman'),
  });
  const args = line.replace('talk ferryman', 'talk ferryman my-world --answers 1').split(' ');
  const { status, stdout, stderr } = runCli(
    args.map((word) => (word === 'my-world' ? myWorld : word)),
    { cwd: PACKAGE_ROOT },
  );
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).not.toBe('');
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../sim/paths.ts';

export const PAGES = [
  'README.md',
  ...readdirSync(join(PACKAGE_ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

export const read = (path) => readFileSync(join(PACKAGE_ROOT, path), 'utf8');

export const blocksOf = (path, language) =>
  [...read(path).matchAll(/```(\w*)\n(.*?)```/gs)].flatMap(([, name, code]) => (name === language ? code : []));

/** The one sample of a page that holds `text`. */
export function sample(page, text) {
  const found = [...read(`docs/${page}.md`).matchAll(/```\w*\n(.*?)```/gs)].filter(([, code]) => code.includes(text));
  if (found.length !== 1) throw new Error(`docs/${page}.md has ${found.length} samples with "${text}".`);
  return found[0][1];
}

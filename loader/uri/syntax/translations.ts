import { basename, dirname, join, resolve } from 'node:path';
import { type Report, wholeFile } from '../../diagnostics.ts';
import type { Source } from '../../text.ts';
import { show } from '../../wording.ts';
import type { Template } from '../program.ts';
import { complainTo, eachLine } from './lines.ts';
import { findBracedVariable } from './phrase.ts';
import { KEY, readTokens, skipBlanks } from './tokens.ts';

export interface Translation {
  file: string;
  /** As `es` or `es_ES`. */
  language: string;
  texts: Map<string, { template: Template; line: number }>;
}

const ENDING = /\.([a-z]{2,3})(?:[_-]([a-z\d]{2,4}))?\.uriloc$/i;
const ENTRY = new RegExp(String.raw`\.?(${KEY})\s*:`, 'uy');

/** The same for `town.uri` and each of its translations. */
export function familyOf(file: string): string {
  const name = basename(file)
    .replace(ENDING, '')
    .replace(/\.uri$/i, '');
  return join(dirname(resolve(file)), name.normalize().toLowerCase());
}

export function readTranslation(file: string, source: Source, report: Report): Translation | undefined {
  const [, base, region] = ENDING.exec(file) ?? [];
  if (!base || base.toLowerCase() === 'uri') {
    const fix = 'The Spanish for town.uri is named town.es.uriloc, or town.es_ES.uriloc.';
    report.error('translation-name', wholeFile(file), `The file's name does not give its language. ${fix}`);
    return undefined;
  }
  const complain = complainTo(report, source);
  const texts: Translation['texts'] = new Map();
  for (const [line, offset, number] of eachLine(source.text)) {
    const start = skipBlanks(line, 0);
    if (start === line.length || line.startsWith('//', start)) continue;
    ENTRY.lastIndex = start;
    const key = ENTRY.exec(line)?.[1].normalize();
    if (!key) {
      complain('translation-syntax', offset + start, 'Expected a key and a colon. Write the line as key: "text".');
      continue;
    }
    const { tokens } = readTokens(line, offset, ENTRY.lastIndex, complain);
    if (tokens.some(({ kind }) => kind === 'broken')) continue;
    const [text, extra] = tokens.filter((token) => token.text !== ',');
    if (text?.kind !== 'phrase' || extra) {
      const at = (text?.kind === 'phrase' ? extra : text)?.offset ?? offset + line.length;
      complain(
        'translation-syntax',
        at,
        `Expected one text in quotes, as in ${key}: "text". Write a quote inside it as \\".`,
      );
      continue;
    }
    const slip = findBracedVariable(text.text);
    if (slip) report.warning('taken-literally', source.placeAt(text.offset), slip);
    const earlier = texts.get(key);
    if (earlier) {
      const message = `The key ${show(key)} is repeated from line ${earlier.line}. This one is used; remove one of them.`;
      report.warning('duplicate-key', source.placeAt(offset + start), message);
    }
    texts.set(key, { template: text.template, line: number });
  }
  return { file, language: base.toLowerCase() + (region ? `_${region.toUpperCase()}` : ''), texts };
}

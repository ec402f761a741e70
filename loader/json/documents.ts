import type { Report } from '../diagnostics.ts';
import type { Source } from '../text.ts';
import { show } from '../wording.ts';
import type { JsonNode } from './node.ts';
import { objectNode, Parser, SyntaxProblem } from './parser.ts';

interface Layout {
  brackets: '[]' | '{}';
  /** What an item is called in messages. */
  noun: string;
  expected: string;
  startsItem(parser: Parser, index: number): boolean;
  readItem(parser: Parser, closer: string): void;
}

/** The next item after a broken one: where its brackets balance, or else at the next line that is indented like it. */
function findNextItem(parser: Parser, start: number, layout: Layout): number {
  const { tokens } = parser;
  const last = tokens.length - 1;
  let depth = 0;
  for (let index = start; index < last; index++) {
    const { text, startsLine, column } = tokens[index];
    const aligned = startsLine && column === tokens[start].column;
    if (index > start && (depth <= 0 || aligned) && layout.startsItem(parser, index)) return index;
    if (text === '{' || text === '[') depth++;
    if (text === '}' || text === ']') depth--;
  }
  return last;
}

/** Reads a file's top-level items, so that a syntax error costs one of them. The outer brackets are optional. */
function readItems(source: Source, report: Report, layout: Layout): void {
  const parser = new Parser(source, report);
  const last = parser.tokens.length - 1;
  if (last === 0) {
    report.warning('empty-file', source.placeAt(0), `The file is empty. Write ${layout.brackets} if that is meant.`);
    return;
  }
  const opening = parser.tokens.findIndex(({ text }) => /^[[{"]/.test(text));
  if (opening > 0) {
    const message = `Expected "${layout.brackets[0]}", found ${show(parser.token.text)}. Remove it, or start its line with // to make it a comment.`;
    report.error('json-syntax', source.placeAt(parser.token.offset), message);
    parser.index = opening;
  }
  const closer = parser.take(layout.brackets[0]) ? layout.brackets[1] : '';
  const atEnd = (): boolean => parser.token.text === closer && parser.index >= last - 1;
  while (!atEnd()) {
    const start = parser.index;
    const isItem = layout.startsItem(parser, start);
    try {
      if (start === last) parser.fail(`"${closer}"`);
      if (!isItem && (!parser.token.text.startsWith('"') || layout.brackets === '[]')) parser.fail(layout.expected);
      layout.readItem(parser, closer);
    } catch (problem) {
      if (!(problem instanceof SyntaxProblem)) throw problem;
      const cost = isItem
        ? ` The ${layout.noun} from line ${source.placeAt(parser.tokens[start].offset).line} is left out.`
        : '';
      report.error(problem.code, source.placeAt(problem.offset), problem.message + cost);
      parser.index = findNextItem(parser, start, layout);
      if (parser.index === last) return;
    }
  }
}

/** The entries of a file that holds a list of objects, or a single one. */
export function parseEntries(source: Source, report: Report): JsonNode[] {
  const entries: JsonNode[] = [];
  readItems(source, report, {
    brackets: '[]',
    noun: 'entry',
    expected: 'an entry in { }',
    startsItem: ({ tokens }, index) => tokens[index].text === '{' && tokens[index - 1]?.text !== ':',
    readItem(parser): void {
      entries.push(parser.value());
      if (parser.token.text === '{') parser.warnOfComma();
      else parser.take(',');
    },
  });
  return entries;
}

/** The object of a file that holds settings. */
export function parseSettings(source: Source, report: Report): JsonNode {
  const members = new Map<string | number, JsonNode>();
  readItems(source, report, {
    brackets: '{}',
    noun: 'setting',
    expected: 'a setting such as "key": 1',
    startsItem: (parser, index) => parser.isKey(index),
    readItem: (parser, closer) => parser.member(members, closer),
  });
  return objectNode(members, 0);
}

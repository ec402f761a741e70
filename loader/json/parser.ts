import type { DiagnosticCode, Report } from '../diagnostics.ts';
import { LIMITS } from '../limits.ts';
import type { Source } from '../text.ts';
import { show } from '../wording.ts';
import type { JsonNode } from './node.ts';
import { type Token, tokenize } from './tokens.ts';

type Members = Map<string | number, JsonNode>;

export class SyntaxProblem extends Error {
  constructor(
    readonly code: DiagnosticCode,
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

export function objectNode(children: Members, offset: number): JsonNode {
  return { offset, children, value: Object.fromEntries(Array.from(children, ([key, { value }]) => [key, value])) };
}

/**
 * Reads values from tokens, and throws at the first flaw. jsonc-parser's own recovery folds the entries after a missing
 * bracket into the broken one, so the caller recovers instead.
 */
export class Parser {
  readonly tokens: Token[];
  index = 0;
  private warnedOfComma = false;

  constructor(
    private readonly source: Source,
    private readonly report: Report,
  ) {
    this.tokens = tokenize(source.text);
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  take(text: string): boolean {
    const found = this.token.text === text;
    if (found) this.index++;
    return found;
  }

  isKey(index: number): boolean {
    return typeof this.tokens[index].value === 'string' && this.tokens[index + 1].text === ':';
  }

  fail(expected: string): never {
    const { text, offset, flaw } = this.token;
    const found = text.startsWith('"') ? text : text ? show(text) : 'the end of the file';
    const quoting = /^['‘’\p{L}]/u.test(text) ? ' Names and texts go in double quotes.' : '';
    const hint = /^vec(?:tor)?\d\(/i.test(text) ? ' Write a point as [x, y].' : quoting;
    throw new SyntaxProblem('json-syntax', offset, flaw ?? `Expected ${expected}, found ${found}.${hint}`);
  }

  value(depth = 0): JsonNode {
    const { offset, value } = this.token;
    if (depth > LIMITS.jsonDepth) {
      const message = `Expected at most ${LIMITS.jsonDepth} levels of brackets. Close those left open, or flatten the data.`;
      throw new SyntaxProblem('json-syntax', offset, message);
    }
    const children: Members = new Map();
    if (this.take('{')) {
      while (!this.take('}')) this.member(children, '}', depth + 1);
      return objectNode(children, offset);
    }
    if (this.take('[')) {
      while (!this.take(']')) {
        if (this.isKey(this.index)) this.fail('"]" to close the list');
        children.set(children.size, this.value(depth + 1));
        this.separator(']');
      }
      return { offset, children, value: Array.from(children.values(), (child) => child.value) };
    }
    if (value === undefined) this.fail('a value');
    this.index++;
    return { offset, value };
  }

  /** Reads `"key": value` and its comma into `members`. */
  member(members: Members, closer: string, depth = 0): void {
    const { value: written, offset: keyOffset } = this.token;
    if (typeof written !== 'string') this.fail('a key in double quotes, or "}"');
    this.index++;
    if (!this.take(':')) this.fail(`":" after ${show(written)}`);
    const node = this.value(depth);
    this.refuseDecimalComma(node);
    this.separator(closer);
    const key = written.trim();
    const earlier = members.get(key);
    if (earlier) {
      const { line } = this.source.placeAt(earlier.offset);
      throw new SyntaxProblem(
        'duplicate-key',
        keyOffset,
        `The key ${show(key)} is repeated from line ${line}. Keep one.`,
      );
    }
    members.set(key, { ...node, keyOffset });
  }

  /** A line break does for a comma, as in the examples that Fivemon's documentation prints. */
  private separator(closer: string): void {
    const { text, startsLine, value } = this.token;
    if (this.take(',') || text === closer) return;
    if (!startsLine || (value === undefined && text !== '{' && text !== '[')) this.fail(`"," or "${closer || '}'}"`);
    this.warnOfComma();
  }

  warnOfComma(): void {
    if (this.warnedOfComma) return;
    this.warnedOfComma = true;
    const previous = this.tokens[this.index - 1];
    const place = this.source.placeAt(previous.offset + previous.text.length);
    this.report.warning(
      'missing-comma',
      place,
      'A comma is missing here. The file is read as if it were there; later ones are not listed.',
    );
  }

  private refuseDecimalComma({ value, offset }: JsonNode): void {
    if (typeof value !== 'number' || this.token.text !== ',') return;
    const rest = this.source.text.slice(offset, offset + 40);
    const written = /^-?[\d.]+,\d[\d.,]*(?<!,)/.exec(rest)?.[0];
    if (written) throw new SyntaxProblem('decimal-comma', offset, describeDecimalComma(written));
  }
}

export function describeDecimalComma(written: string): string {
  return `Found ${written}, a number with a comma. Write a decimal comma as a point (12.5), and leave out thousands separators.`;
}

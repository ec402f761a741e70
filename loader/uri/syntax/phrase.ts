import type { Template } from '../program.ts';

export const QUOTES = '"“”„';
export const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;

const SPECIAL = new RegExp(String.raw`\\([${QUOTES}\\n$])|\$(${NAME})`, 'gu');

/** The index of the quote that closes the one at `start`, or -1. A pair of curly quotes inside a phrase is text. */
export function findClosingQuote(line: string, start: number): number {
  const opening = line[start];
  let inner = 0;
  for (let index = start + 1; index < line.length; index++) {
    const char = line[index];
    if (char === '\\') index++;
    else if (char === '"') return index;
    else if (!QUOTES.includes(char)) continue;
    else if (opening === '"') {
      if (char === '”' && !/["“”]/.test(line.slice(index + 1))) return index;
    } else if (char !== '”' && /^[\s“„([—¿¡].[^\s;]/.test(line.slice(index - 1, index + 2))) inner++;
    else if (inner-- === 0) return index;
  }
  return -1;
}

/** Reads the escapes and variables in what stands between the quotes. */
export function toTemplate(written: string): Template {
  const text = written.normalize().replaceAll('\u00a0', ' ');
  const template: Template = [];
  let plain = '';
  let read = 0;
  for (const { 0: whole, 1: escaped, 2: variable, index } of text.matchAll(SPECIAL)) {
    plain += text.slice(read, index);
    read = index + whole.length;
    if (escaped) plain += escaped === 'n' ? '\n' : escaped;
    else {
      if (plain) template.push(plain);
      template.push({ variable });
      plain = '';
    }
  }
  plain += text.slice(read);
  return plain ? [...template, plain] : template;
}

/** A template where there are no variables to fill it with. */
export function spell(template: Template): string {
  return template.map((part) => (typeof part === 'string' ? part : `$${part.variable}`)).join('');
}

export function variablesIn(template: Template): string[] {
  return template.flatMap((part) => (typeof part === 'string' ? [] : [part.variable]));
}

const BRACED = new RegExp(String.raw`(?<!\\)\$\{(${NAME})\}|\{\$(${NAME})`, 'u');

/** A warning for a phrase, as written, that marks a variable as other languages do. */
export function findBracedVariable(written: string): string | undefined {
  const match = BRACED.exec(written);
  if (!match) return undefined;
  return `Braces in a phrase are shown as they are. Write $${match[1] ?? match[2]} alone, and work out sums first with "set".`;
}

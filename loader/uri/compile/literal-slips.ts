import { show } from '../../wording.ts';
import type { Line } from '../syntax/lines.ts';
import { findBracedVariable } from '../syntax/phrase.ts';
import type { Token } from '../syntax/tokens.ts';
import type { Parameter } from '../vocabulary.ts';
import type { Unit } from './unit.ts';

type Slip = [token: Token, message: string] | undefined;

function findSingleQuotes(words: readonly Token[]): Slip {
  const opening = words.find(({ text }) => /^['‘`]/.test(text));
  if (!opening || !words.some(({ text, offset }) => offset >= opening.offset && /.['’`]$/.test(text))) return undefined;
  return [opening, 'Only "double quotes" enclose a text, so these marks are part of it. Replace them.'];
}

function findComma(words: readonly Token[]): Slip {
  const word = words.find(({ text }) => /^\P{N}*,$/u.test(text));
  return word && [word, 'Spaces separate parameters, so this comma is taken as text. Remove it, or use quotes.'];
}

/** A capital and then a small letter are a sentence, where `Yes No` and `yes no` are two answers. */
function findSentence(tokens: readonly Token[]): Slip {
  for (const [index, first] of tokens.entries()) {
    const second = tokens[index + 1];
    if (first.kind !== 'word' || second?.kind !== 'word') continue;
    if (!/^[¿¡]?\p{Lu}.*(?<![.?!:])$/u.test(first.text) || !/^\p{Ll}/u.test(second.text)) continue;
    const found = `${show(first.text)} and ${show(second.text)} are taken as separate texts.`;
    return [first, `${found} A text of several words needs "double quotes".`];
  }
  return undefined;
}

/** Warns of a line that fits its parameters, but does not say what its author meant. */
export function checkLiteralSlips({ parameters: tokens }: Line, parameters: readonly Parameter[], unit: Unit): void {
  const words = tokens.filter(({ kind }) => kind === 'word');
  const [first] = parameters;
  // As in `me waves, smiling`, whose words are put together again.
  const isJoined = parameters.length === 1 && first.type === 'text' && first.repeats;
  const areTexts = parameters.some(({ type }) => type === 'text' || type === 'localText');
  const slip =
    findSingleQuotes(words) ??
    (isJoined ? undefined : ((areTexts ? findSentence(tokens) : undefined) ?? findComma(words)));
  if (slip) unit.warn('taken-literally', ...slip);
  for (const token of tokens) {
    const message = token.kind === 'phrase' && findBracedVariable(token.text);
    if (message) unit.warn('taken-literally', token, message);
  }
}

import { distance } from 'fastest-levenshtein';
import { toDashed } from '../../schemas/common.ts';
import { show } from '../../wording.ts';
import type { Line } from '../syntax/lines.ts';
import type { Token } from '../syntax/tokens.ts';
import { textOf } from './literals.ts';
import { advise } from './terms.ts';
import type { Unit } from './unit.ts';

const SPECIES_FIELDS = ['species', 'name', 'pokemon'];
const POKEMON_FIELDS = [...SPECIES_FIELDS, 'id', 'type', 'level', 'tier'];

/** The goal events that Tallgrass reports, with their fields. */
export const GOAL_EVENTS: Readonly<Record<string, readonly string[]>> = {
  talkNPC: ['npc'],
  meetNPC: ['npc'],
  getItem: ['itemName'],
  pokemonCaptured: POKEMON_FIELDS,
  pokemonFainted: POKEMON_FIELDS,
  pokemonSeenRegistered: POKEMON_FIELDS,
  pokemonCapturedRegistered: POKEMON_FIELDS,
  pokemonBattleStopped: ['npc', 'outcome'],
};

const EVENTS = Object.keys(GOAL_EVENTS);
const LONGEST_EVENT = Math.max(...EVENTS.map(({ length }) => length));
const UNLESS = 'unless another resource reports it';

/** Any word may be another resource's event, so only a very near miss is doubted. */
function guessEvent(word: string): string | undefined {
  if (word.length > LONGEST_EVENT + 2) return undefined;
  if (/^(?:pok[eé]mon)?(?:catch(?:ed)?|caught|captured?)(?:pok[eé]mon)?$/.test(word)) return 'pokemonCaptured';
  if (/^(?:talk|speak)(?:to)?(?:npc)?$/.test(word)) return 'talkNPC';
  return EVENTS.find((event) => distance(word, event.toLowerCase()) <= (event.length > 10 ? 2 : 1));
}

function checkFilter(event: string, { name, value, offset }: Token & { kind: 'pair' }, unit: Unit): void {
  const fields = GOAL_EVENTS[event];
  const wanted = name.toLowerCase().replace(/^(?:not|min|max)/, '');
  const field = fields.find((each) => each.toLowerCase() === wanted);
  if (!field) {
    const fix = advise(name, fields, `Choose from ${fields.join(', ')}.`);
    unit.warn('unknown-goal', { offset }, `${event} has no field ${show(name)}, ${UNLESS}. ${fix}`);
  } else if (SPECIES_FIELDS.includes(field) && ['word', 'phrase'].includes(value.kind)) {
    unit.references.push({ kind: 'species', name: toDashed(textOf(value)), offset: value.offset });
  }
}

/** A slip in an event or a filter makes a quest that nobody can finish. */
export function checkGoal({ head, parameters }: Line, unit: Unit): void {
  const word = head.text.toLowerCase();
  const event = EVENTS.find((each) => each.toLowerCase() === word);
  if (event) {
    for (const token of parameters) if (token.kind === 'pair') checkFilter(event, token, unit);
    return;
  }
  const guess = guessEvent(word);
  if (guess) unit.warn('unknown-goal', head, `${show(head.text)} never happens, ${UNLESS}. Did you mean "${guess}"?`);
}

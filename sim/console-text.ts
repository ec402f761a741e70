import { stripVTControlCharacters } from 'node:util';

/** FiveM's console colours, as they stand around a warning or an error. */
const COLOUR_CODES = /^\^\d|\^7$/gm;

export const withoutColours = (text: string): string => stripVTControlCharacters(text).replace(COLOUR_CODES, '');

/** Texts by key. A dot in a key steps into a nested record. */
export interface Locales {
  readonly [key: string]: string | Locales;
}

/** Gives the key's text, or `fallback`, with the values put in as by `luaFormat`. */
export type Translator = (key: string, fallback: string, ...values: unknown[]) => string;

/** Fills `%s`, `%d`, `%i`, `%f` (also as `%.2f`) and `%%`. A missing value is empty, or 0. */
export function luaFormat(template: string, ...values: unknown[]): string {
  let next = 0;
  return template.replace(/%(?:%|([sdi])|(?:\.(\d\d?))?f)/g, (match, letter?: string, places?: string) => {
    if (match === '%%') return '%';
    const value = values[next++];
    if (letter === 's') return String(value ?? '');
    const number = Number(value) || 0;
    return places ? number.toFixed(Number(places)) : String(letter ? Math.floor(number) : number);
  });
}

const isRecord = (value: unknown): value is Locales => typeof value === 'object' && value !== null;

const own = (locales: string | Locales | undefined, key: string): string | Locales | undefined =>
  isRecord(locales) && Object.getOwnPropertyDescriptor(locales, key) ? locales[key] : undefined;

/** A deep merge in which later records win. None of them is changed. */
export function mergeLocales(...records: Locales[]): Locales {
  const merged = new Map<string, string | Locales>();
  for (const [key, value] of records.flatMap((record) => Object.entries(record))) {
    const before = merged.get(key);
    merged.set(key, isRecord(value) && isRecord(before) ? mergeLocales(before, value) : value);
  }
  return Object.fromEntries(merged);
}

/** A translator with texts of its own. */
export function createTranslator({ locales }: { locales: Locales }): Translator {
  return (key, fallback, ...values) => {
    const text = own(locales, key) ?? key.split('.').reduce(own, locales);
    return luaFormat(typeof text === 'string' ? text : fallback, ...values);
  };
}

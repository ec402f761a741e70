/** A text as written, or its translations by language (`es`, `es_ES`). */
export type LocalText = string | Readonly<Record<string, string>>;

/** Tries the reader's language, its base language, the server's, English, and at last any. */
export function pickLanguage<Item>(
  byLanguage: Readonly<Record<string, Item>>,
  locale: string,
  serverLocale: string,
): Item | undefined {
  for (const language of [locale, locale.split('_')[0], serverLocale, serverLocale.split('_')[0], 'en']) {
    if (Object.keys(byLanguage).includes(language)) return byLanguage[language];
  }
  return Object.values(byLanguage)[0];
}

export function localise(text: LocalText, locale: string, serverLocale: string): string {
  return typeof text === 'string' ? text : (pickLanguage(text, locale, serverLocale) ?? '');
}

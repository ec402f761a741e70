import { BehaviorSubject, combineLatest } from 'rxjs';
import { Player } from '../components/player.ts';
import { Settings } from '../components/settings.ts';
import { type LocalText, localise } from '../components/text.ts';
import { createTranslator, type Locales, mergeLocales, type Translator } from '../components/translation.ts';
import { mirror } from './mirror/connection.ts';
import { useObservable } from './mirror/hooks.ts';
import { modules$ } from './modules/registry.ts';

declare module './modules/definitions.ts' {
  interface UiModule {
    /** The module's texts by language, as `en`, `es` or `es_ES`. */
    locales?: Readonly<Record<string, Locales>>;
  }
}

/** The player's language, then the server's. */
const languages$ = new BehaviorSubject<readonly [player: string, server: string]>(['', 'en']);

const registered$ = new BehaviorSubject<Locales>({});
const translator$ = new BehaviorSubject<Translator>(createTranslator({ locales: {} }));

combineLatest([modules$, languages$, registered$]).subscribe(([modules, [player, server], registered]) => {
  const variants = (locale: string): string[] => [locale.split('_')[0], locale];
  // English is there for every key, if only as its fallback, so a reader of English never gets the server's language.
  const weakestFirst = ['en', ...(variants(player)[0] === 'en' ? [] : variants(server)), ...variants(player)];
  const records = weakestFirst.flatMap((language) => modules.map(({ locales }) => locales?.[language] ?? {}));
  translator$.next(createTranslator({ locales: mergeLocales(...records, registered) }));
});

/** Translates with the modules' texts in the player's language, under those that were registered. */
export const _U: Translator = (key, fallback, ...values) => translator$.value(key, fallback, ...values);

/** As `_U`, and renders the component again when the language or the texts change. */
export function useTranslator(): Translator {
  return useObservable(translator$);
}

/** Replaces the registered texts. */
export function registerLocales(locales: Locales): void {
  registered$.next(locales);
}

/** Adds to the registered texts. */
export function extendLocales(...records: Locales[]): void {
  registered$.next(mergeLocales(registered$.value, ...records));
}

/** For texts from content, which bring their own translations. */
export function useLocalise(): (text: LocalText) => string {
  const languages = useObservable(languages$);
  return (text) => localise(text, ...languages);
}

export function followLanguage(): void {
  const read = (): [string, string] => [mirror.single(Player)?.locale ?? '', mirror.single(Settings)?.locale ?? 'en'];
  mirror.select(read, (a, b) => a.join() === b.join()).subscribe(languages$);
}

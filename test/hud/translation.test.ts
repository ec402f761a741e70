import { expect, test } from 'vitest';
import { createTranslator, luaFormat, mergeLocales } from '../../components/translation.ts';

test('luaFormat fills its placeholders, and reads no value as one', () => {
  expect(luaFormat('%s is level %d, %i', 'Ada %s', 41.9, '7')).toBe('Ada %s is level 41, 7');
  expect(luaFormat('%f%% or %.1f', 99.5, 0.26)).toBe('99.5% or 0.3');
  expect(luaFormat('[%s] %d %f', undefined, Number.NaN)).toBe('[] 0 0');
});

test('a translator follows nested keys, and falls back for anything that is no text', () => {
  const translate = createTranslator({ locales: { ui: { hello: 'Hello %s' }, 'a.b': 'flat' } });
  expect([translate('ui.hello', '?', 'Bo'), translate('a.b', '?')]).toEqual(['Hello Bo', 'flat']);
  for (const key of ['ui', 'ui.gone', 'ui.hello.length', 'constructor.name'])
    expect(translate(key, 'No %d', 1)).toBe('No 1');
});

test('merging is deep and changes no input', () => {
  const base = { ui: { a: '1', b: '2' } };
  expect(mergeLocales(base, { ui: { b: '3' }, c: '4' })).toEqual({ ui: { a: '1', b: '3' }, c: '4' });
  expect(base).toEqual({ ui: { a: '1', b: '2' } });
});

import { parse } from 'valibot';
import type { Component } from '../../ecs/component.ts';
import type { ServerConfig, SharedConfig } from '../definitions.ts';
import { formatPlace, type Report, wholeFile } from '../diagnostics.ts';
import { dropKey, type Settings } from '../json/check.ts';
import { formatPath, isRecord, type Path, valueAt } from '../json/node.ts';
import { serverConfigSchema, sharedConfigSchema } from '../schemas/configs.ts';
import { show } from '../wording.ts';
import { linkComponents } from './components.ts';

/** Merges files key by key. Where two disagree, the later one wins. */
function merge(files: readonly Settings[], report: Report): Settings {
  const lastWith = (path: Path, among = files): Settings | undefined =>
    among.findLast(({ value }) => valueAt(value, path) !== undefined);

  function mergeInto(target: Record<string, unknown>, index: number, path: Path): void {
    for (const [written, value] of Object.entries(valueAt(files[index].value, path) as object)) {
      // A component's value may be any JSON.
      if (written === '__proto__') continue;
      const here = [...path, written];
      const key = path[0] === 'spawnChanceByTier' ? written.toUpperCase() : written;
      const earlier = Object.hasOwn(target, key) ? target[key] : undefined;
      if (isRecord(value)) {
        const inner = isRecord(earlier) ? earlier : {};
        target[key] = inner;
        mergeInto(inner, index, here);
        continue;
      }
      const rival = lastWith(here, files.slice(0, index));
      if (rival && JSON.stringify(earlier) !== JSON.stringify(value)) {
        const message = `${formatPath(here)} is also set, to ${show(earlier)}, at ${formatPlace(rival.at(...here))}. This one is used.`;
        report.warning('duplicate-key', files[index].keyAt(...here), message);
      }
      target[key] = value;
    }
  }

  const value: Record<string, unknown> = {};
  for (const index of files.keys()) mergeInto(value, index, []);
  return {
    value,
    at: (...path) => lastWith(path)?.at(...path) ?? wholeFile('config.json'),
    keyAt: (...path) => lastWith(path)?.keyAt(...path) ?? wholeFile('config.json'),
  };
}

const RANGES: { low: Path; high: Path; mayBeEqual?: true }[] = [
  { low: ['spawnWildMinDistance'], high: ['spawnWildMaxDistance'], mayBeEqual: true },
  { low: ['map', 'minX'], high: ['map', 'maxX'] },
  { low: ['map', 'minY'], high: ['map', 'maxY'] },
  { low: ['weather', 'dayStart'], high: ['weather', 'dayEnd'] },
];

export function linkSharedConfig(
  files: readonly Settings[],
  declared: readonly Component[],
  report: Report,
): SharedConfig {
  const merged = merge(files, report);
  const unchecked = parse(sharedConfigSchema, merged.value);
  for (const { low, high, mayBeEqual } of RANGES) {
    const [min, max] = [low, high].map((path) => valueAt(unchecked, path) as number);
    if (min < max || (mayBeEqual && min === max)) continue;
    const [first, second] = [low, high].map((path) => {
      const written = valueAt(merged.value, path);
      return `${formatPath(path)} (${written === undefined ? 'left at its default' : show(written)})`;
    });
    const place = merged.at(...(valueAt(merged.value, low) === undefined ? high : low));
    const message = `${first} must ${mayBeEqual ? 'not be above' : 'be below'} ${second}. Both take their defaults.`;
    report.error('invalid-range', place, message);
    dropKey(merged.value, low);
    dropKey(merged.value, high);
  }
  const value = parse(sharedConfigSchema, merged.value);
  const { fitting } = linkComponents({ ...merged, value }, ['player', 'components'], declared, report);
  return { ...value, player: { components: fitting } };
}

export function linkServerConfig(files: readonly Settings[], report: Report): ServerConfig {
  return parse(serverConfigSchema, merge(files, report).value);
}

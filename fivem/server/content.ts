import type { Log } from '../../ecs/index.ts';
import type { Content } from '../../loader/definitions.ts';
import { formatDiagnostic, loadContent } from '../../loader/index.ts';
import { termsOf } from '../../systems/server/content/terms.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';

const MAX_PRINTED = 50;

/** `tallgrass_content` is a folder of this resource, or `@resource` or `@resource/folder` of another. */
function findContentFolder(log: Log): string[] {
  const setting = GetConvar('tallgrass_content', 'content');
  const [, other, folder = ''] = /^(?:@([^/]+)\/?)?(.*)$/.exec(setting) ?? [];
  const root: string | null = GetResourcePath(other ?? GetCurrentResourceName());
  if (root) return [folder ? `${root}/${folder}` : root];
  log.error(`tallgrass_content is "${setting}", but there is no resource "${other}". Check the name, then "refresh".`);
  return [];
}

/** Loads what it can, and prints what is wrong with the rest. */
export function readContent(log: Log): Content {
  const { content, diagnostics } = loadContent({ paths: findContentFolder(log), ...termsOf(SERVER_MODULES) });
  const errorsFirst = [...diagnostics].sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  for (const diagnostic of errorsFirst.slice(0, MAX_PRINTED)) {
    log[diagnostic.severity === 'error' ? 'error' : 'warn'](formatDiagnostic(diagnostic));
  }
  if (diagnostics.length > MAX_PRINTED)
    log.warn(`And ${diagnostics.length - MAX_PRINTED} more: run "tallgrass check".`);
  const { spawns, zones, maps } = content;
  log.info(`Loaded ${spawns.length} spawn entries, ${zones.length} zones and ${maps.biomes.length} biome maps.`);
  return content;
}

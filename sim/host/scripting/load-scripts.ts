import { JsRuntime } from '../js/runtime.ts';
import { LuaRuntime } from '../lua/runtime.ts';
import { sourceText } from '../resources/resource.ts';
import type { Script } from './script.ts';

/** Runs a resource's files for its side. One that throws is reported, and the rest still load. */
export function loadScripts(script: Script): void {
  const { side, resource, runtimes } = script;
  for (const entry of resource.scripts(side.kind)) {
    const [, ownerName = resource.name, file = entry] = /^@([^/]+)\/(.+)$/.exec(entry) ?? [];
    const owner = ownerName === resource.name ? resource : side.findResource(ownerName);
    const code = owner && side.readFile(owner, file);
    const language = file.includes('.js') ? 'js' : file.includes('.lua') ? 'lua' : undefined;
    if (!code || !language) {
      script.log('warn', `Failed to load script ${entry}.`);
      continue;
    }
    const runtime = runtimes.get(language) ?? (language === 'js' ? new JsRuntime(script) : new LuaRuntime(script));
    runtimes.set(language, runtime);
    script.enter(() => runtime.load(`@${ownerName}/${file}`, sourceText(code)));
  }
}

import * as preact from 'preact';
import * as hooks from 'preact/hooks';
import * as jsxRuntime from 'preact/jsx-runtime';
import * as hud from '../../api/hud.ts';
import * as shared from '../../api/index.ts';
import { type AddonScript, LOAD_UI, UNLOAD_UI } from '../../components/addons.ts';
import { evaluateModules } from '../../ecs/evaluate.ts';
import { Scope } from '../../ecs/scope.ts';
import { onNuiMessage } from '../bus/messages.ts';
import type { UiModule } from '../modules/definitions.ts';
import { registerModule } from '../modules/registry.ts';
import { timersFor, uiFor } from './scoped.ts';

declare module '../modules/definitions.ts' {
  interface UiModule {
    /** CSS, as from `import styles from './panel.css?inline'`. It applies while the addon runs. */
    styles?: string;
  }
}

const scopes = new Map<string, Scope>();

function unload(resource: string): void {
  scopes.get(resource)?.close(console.error);
  scopes.delete(resource);
}

function load({ resource, scripts }: { resource: string; scripts: AddonScript[] }): void {
  const scope = new Scope();
  const packages = {
    ...{ preact, 'preact/hooks': hooks, 'preact/jsx-runtime': jsxRuntime },
    ...{ tallgrass: shared, 'tallgrass/ui': uiFor(scope), 'tallgrass/hud': hud },
  };
  const globals = timersFor(scope);
  unload(resource);
  scopes.set(resource, scope);
  try {
    for (const module of scripts.flatMap((script) => evaluateModules<UiModule>(script, { packages, globals }))) {
      const sheet = Object.assign(document.createElement('style'), { textContent: module.styles ?? '' });
      document.head.append(sheet);
      scope.add(() => sheet.remove());
      scope.add(registerModule(module));
    }
  } catch (error) {
    unload(resource);
    throw error;
  }
}

export function serveAddons(): void {
  onNuiMessage(LOAD_UI, (data) => load(data as Parameters<typeof load>[0]));
  onNuiMessage(UNLOAD_UI, (resource) => unload(resource as string));
}

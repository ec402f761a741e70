import { App } from '../../ecs/app.ts';
import type { Module } from '../../ecs/index.ts';
import type { Content } from '../../loader/definitions.ts';
import { loadContent } from '../../loader/index.ts';
import { SHIPPED_CONTENT } from '../../sim/paths.ts';
import { termsOf } from '../../systems/server/content/terms.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { SCENARIOS, type Scenario } from '../scenarios.ts';

export const FULL = SCENARIOS.find(({ name }) => name === 'full') as Required<Scenario>;

export const count = (amount: number): string => amount.toLocaleString('en');

export function load(folder = SHIPPED_CONTENT): Content {
  const { content, diagnostics } = loadContent({ paths: [folder], ...termsOf(SERVER_MODULES) });
  if (diagnostics.length > 0) throw new Error(`${folder} does not load cleanly: ${diagnostics[0].message}`);
  return content;
}

/** A server world with only these modules, timed as the resource times its own. */
export function startApp(...modules: Module[]): App {
  const log = (level: string, text: string): never => {
    throw new Error(`The world logged (${level}): ${text}`);
  };
  const app = new App({ side: 'server', seed: 1, log, stopwatch: () => performance.now() });
  app.install(modules);
  return app;
}

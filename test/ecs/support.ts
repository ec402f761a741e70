import { App } from '../../ecs/app.ts';

export function startApp(modules = [], options = {}) {
  const lines = [];
  const app = new App({ side: 'server', seed: 1, log: (_, text) => lines.push(text), stopwatch: () => 0, ...options });
  app.install(modules);
  const tick = (count = 1) => {
    for (let index = 0; index < count; index++) app.advance(50);
  };
  return { app, world: app.world, lines, tick };
}

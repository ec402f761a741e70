import { HudAnchor, HudRect, Screen } from '../../../components/screen.ts';
import { defineModule, defineSystem, provide } from '../../../ecs/index.ts';
import { Display, Hud } from './display.ts';
import { hudExports } from './exports.ts';

/** The game has no event for a change of display settings. */
const anchorHud = defineSystem({
  name: 'anchor-hud',
  phase: 'input',
  period: 1000,
  run: (world) => world.service(Hud).readScreen(),
});

const watchPause = defineSystem({
  name: 'watch-pause',
  phase: 'input',
  period: 250,
  run: (world) => world.service(Hud).readPause(),
});

export const hudModule = defineModule({
  name: 'hud',
  components: [Screen, HudAnchor, HudRect],
  services: [provide(Hud, (world) => new Display(world))],
  systems: [anchorHud, watchPause],
  exports: hudExports,
  onModuleInit: (world) => world.service(Hud).readScreen(),
  onApplicationShutdown: (world) => world.service(Hud).restoreMinimap(),
});

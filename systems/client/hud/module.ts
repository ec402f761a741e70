import { HudAnchor, HudRect, Screen } from '../../../components/screen.ts';
import { defineModule, defineSystem, provide } from '../../../ecs/index.ts';
import { Display, Hud, OwnDisplay } from './display.ts';
import { hudExports } from './exports.ts';

/** The game has no event for a change of display settings. */
const anchorHud = defineSystem({
  name: 'anchor-hud',
  phase: 'input',
  period: 1000,
  run: (world) => world.service(OwnDisplay).readScreen(),
});

const watchPause = defineSystem({
  name: 'watch-pause',
  phase: 'input',
  period: 250,
  run: (world) => world.service(OwnDisplay).readPause(),
});

export const hudModule = defineModule({
  name: 'hud',
  components: [Screen, HudAnchor, HudRect],
  services: [provide(OwnDisplay, (world) => new Display(world)), provide(Hud, (world) => world.service(OwnDisplay))],
  systems: [anchorHud, watchPause],
  exports: hudExports,
  onModuleInit: (world) => world.service(OwnDisplay).readScreen(),
  onApplicationShutdown: (world) => world.service(OwnDisplay).restoreMinimap(),
});

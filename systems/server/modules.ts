import type { Module } from '../../ecs/index.ts';
import { exportsModule } from '../shared/exports.ts';
import { statsModule } from '../shared/stats.ts';
import { announcementsModule } from './announcements.ts';
import { commandsModule } from './commands/module.ts';
import { networkModule } from './network/module.ts';
import { placesModule } from './places/module.ts';
import { playersModule } from './players/module.ts';
import { skyModule } from './sky/module.ts';
import { spawningModule } from './spawning/module.ts';
import { wildlifeModule } from './wildlife/module.ts';

/** Within a phase, systems run in this order unless they say otherwise. */
export const SERVER_MODULES: readonly Module[] = [
  playersModule,
  networkModule,
  commandsModule,
  exportsModule,
  announcementsModule,
  statsModule,
  skyModule,
  placesModule,
  wildlifeModule,
  spawningModule,
];

import type { Module } from '../../ecs/index.ts';
import { exportsModule } from '../shared/exports.ts';
import { statsModule } from '../shared/stats.ts';
import { addonsModule } from './addons/module.ts';
import { announcementsModule } from './announcements.ts';
import { apiModule } from './api/module.ts';
import { battlesModule } from './battles/module.ts';
import { catchingModule } from './catching/module.ts';
import { commandsModule } from './commands/module.ts';
import { dialogueModule } from './dialogue/module.ts';
import { encountersModule } from './encounters/module.ts';
import { inspectionModule } from './inspection/module.ts';
import { itemsModule } from './items/module.ts';
import { motionModule } from './motion/module.ts';
import { networkModule } from './network/module.ts';
import { networkedModule } from './networked/module.ts';
import { npcsModule } from './npcs/module.ts';
import { observablesModule } from './observables/module.ts';
import { partyModule } from './party/module.ts';
import { placesModule } from './places/module.ts';
import { playersModule } from './players/module.ts';
import { providersModule } from './providers/module.ts';
import { questsModule } from './quests/module.ts';
import { skyModule } from './sky/module.ts';
import { spawningModule } from './spawning/module.ts';
import { stateBagsModule } from './state-bags/module.ts';
import { statesModule } from './states/module.ts';
import { statsCommandModule } from './stats-command.ts';
import { storageModule } from './storage/module.ts';
import { timekeepingModule } from './timekeeping.ts';
import { treesModule } from './trees/module.ts';
import { wildlifeModule } from './wildlife/module.ts';

/** Within a phase, systems run in this order unless they say otherwise. */
export const SERVER_MODULES: readonly Module[] = [
  playersModule,
  networkModule,
  timekeepingModule,
  commandsModule,
  exportsModule,
  announcementsModule,
  statsModule,
  statsCommandModule,
  skyModule,
  placesModule,
  wildlifeModule,
  spawningModule,
  storageModule,
  treesModule,
  npcsModule,
  statesModule,
  dialogueModule,
  motionModule,
  networkedModule,
  observablesModule,
  encountersModule,
  stateBagsModule,
  apiModule,
  inspectionModule,
  providersModule,
  itemsModule,
  partyModule,
  catchingModule,
  questsModule,
  battlesModule,
  addonsModule,
];

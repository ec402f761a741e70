import type { Module } from '../../ecs/index.ts';
import { exportsModule } from '../shared/exports.ts';
import { statsModule } from '../shared/stats.ts';
import { addonsModule, addonUiModule } from './addons/module.ts';
import { apiModule } from './api/module.ts';
import { avatarModule } from './avatar/module.ts';
import { bodiesModule } from './bodies/module.ts';
import { catchingModule } from './catching/module.ts';
import { decorModule } from './decor/module.ts';
import { dialogueModule } from './dialogue/module.ts';
import { groundModule } from './ground/module.ts';
import { hudModule } from './hud/module.ts';
import { itemsModule } from './items/module.ts';
import { menusModule } from './menus/module.ts';
import { motionModule } from './motion/module.ts';
import { nearbyModule } from './nearby/module.ts';
import { networkModule } from './network/module.ts';
import { networkedModule } from './networked/module.ts';
import { noticesModule } from './notices/module.ts';
import { observablesModule } from './observables/module.ts';
import { pageModule } from './page/module.ts';
import { pagesModule } from './pages/module.ts';
import { partyModule } from './party/module.ts';
import { platesModule } from './plates/module.ts';
import { questsModule } from './quests/module.ts';
import { skyModule } from './sky/module.ts';
import { timekeepingModule } from './timekeeping.ts';

/** Within a phase, systems run in this order unless they say otherwise. */
export const CLIENT_MODULES: readonly Module[] = [
  networkModule,
  exportsModule,
  statsModule,
  avatarModule,
  groundModule,
  skyModule,
  bodiesModule,
  nearbyModule,
  pageModule,
  timekeepingModule,
  dialogueModule,
  motionModule,
  networkedModule,
  decorModule,
  platesModule,
  hudModule,
  addonUiModule,
  pagesModule,
  menusModule,
  noticesModule,
  itemsModule,
  partyModule,
  catchingModule,
  questsModule,
  observablesModule,
  apiModule,
  addonsModule,
];

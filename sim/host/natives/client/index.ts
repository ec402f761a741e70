import type { NativeTable } from '../native.ts';
import { sharedNatives } from '../shared/index.ts';
import { cameraNatives } from './camera.ts';
import { decorNatives } from './decor.ts';
import { dialogueNatives } from './dialogue.ts';
import { displayNatives } from './display.ts';
import { groundNatives } from './ground.ts';
import { inputNatives } from './input.ts';
import { modelNatives } from './models.ts';
import { networkedNatives } from './networked.ts';
import { nuiNatives } from './nui.ts';
import { pedNatives } from './peds.ts';
import { playerNatives } from './player.ts';
import { skyNatives } from './sky.ts';
import { tasksNatives } from './tasks.ts';

export const clientNatives: NativeTable = {
  ...sharedNatives,
  ...groundNatives,
  ...inputNatives,
  ...modelNatives,
  ...nuiNatives,
  ...pedNatives,
  ...playerNatives,
  ...skyNatives,
  ...tasksNatives,
  ...networkedNatives,
  ...decorNatives,
  ...cameraNatives,
  ...dialogueNatives,
  ...displayNatives,
};

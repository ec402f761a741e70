import type { NativeTable } from '../native.ts';
import { sharedNatives } from '../shared/index.ts';
import { commandNatives } from './commands.ts';
import { entityNatives } from './entities.ts';
import { networkedNatives } from './networked.ts';
import { playerNatives } from './players.ts';
import { resourceNatives } from './resources.ts';

export const serverNatives: NativeTable = {
  ...sharedNatives,
  ...commandNatives,
  ...entityNatives,
  ...playerNatives,
  ...resourceNatives,
  ...networkedNatives,
};

import type { NativeTable } from '../native.ts';
import { kvpNatives } from './kvp.ts';
import { resourceNatives } from './resources.ts';
import { runtimeNatives } from './runtime.ts';
import { stateBagNatives } from './state-bags.ts';

export const sharedNatives: NativeTable = { ...kvpNatives, ...resourceNatives, ...runtimeNatives, ...stateBagNatives };

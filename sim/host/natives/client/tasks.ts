import type { NativeTable } from '../native.ts';

export const tasksNatives: NativeTable = {};

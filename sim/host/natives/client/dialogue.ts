import type { NativeTable } from '../native.ts';

export const dialogueNatives: NativeTable = {};

import type { NativeTable } from '../native.ts';

export const networkedNatives: NativeTable = {};

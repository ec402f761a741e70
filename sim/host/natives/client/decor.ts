import type { NativeTable } from '../native.ts';

export const decorNatives: NativeTable = {};

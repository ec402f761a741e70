import type { NativeTable } from '../native.ts';

export const cameraNatives: NativeTable = {};

import type { LuaWasm } from 'wasmoon';
import { LuaState } from '../lua/state.ts';
import { toJson } from '../wire/json.ts';
import type { Wire } from '../wire/values.ts';
import evaluator from './manifest.lua?raw';

export type Metadata = Map<string, string[]>;

export function evaluateManifest(lua: LuaWasm, resource: string, code: string): Metadata {
  const metadata: Metadata = new Map();
  const state = new LuaState(lua, {
    operate(operation: string, [key, value]: Wire[]): Wire[] {
      const text = operation === 'extra' ? toJson(value) : String(value);
      metadata.set(String(key), [...(metadata.get(String(key)) ?? []), text]);
      return [];
    },
    reference: (): Wire => null,
  });
  try {
    state.install('manifest', evaluator);
    state.call('evaluate', [code, `@${resource}/fxmanifest.lua`]);
  } finally {
    state.close();
  }
  return metadata;
}

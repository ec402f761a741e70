import { type NativeTable, sharedNative as native } from '../native.ts';

export const runtimeNatives: NativeTable = {
  IsDuplicityVersion: native([], 'bool', ({ side }) => side.kind === 'server'),
  GetGameTimer: native([], 'int', ({ side }) => side.gameTimer),
  GetHashKey: native(['string'], 'int', ({ side }, name) => side.platform.models.hash(name)),
  GetConvar: native(['string', 'string'], 'string', ({ side }, name, fallback) => side.convar(name) ?? fallback),
  GetConvarInt: native(['string', 'int'], 'int', ({ side }, name, fallback) => {
    const text = side.convar(name) ?? '';
    const value = text === 'true' ? 1 : text === 'false' ? 0 : Number.parseInt(text, 10);
    return Number.isNaN(value) ? fallback : value;
  }),
  ExecuteCommand: native(['string'], 'void', (script, line) => script.side.execute(line, script)),
  CancelEvent: native([], 'void', ({ side }) => {
    side.isEventCancelled = true;
  }),
  WasEventCanceled: native([], 'bool', ({ side }) => side.wasEventCancelled),
};

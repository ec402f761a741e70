import { format } from 'node:util';
import msgpack from 'msgpack-lite';
import type { LogLine } from '../journal.ts';
import type { Script } from '../scripting/script.ts';
import type { Server } from '../server/server.ts';
import { Codec } from './codec.ts';
import { hostRealm, type ScriptFunction } from './realm.ts';
import { createStateBag } from './state-bags.ts';

/** The globals that FiveM writes in JS on top of its natives. */
export function helperGlobals(script: Script, codec: Codec, natives: Record<string, ScriptFunction>): object {
  const { side } = script;
  const { realm } = codec;
  const withState = (bag: string): object => ({ state: createStateBag(codec, bag) });
  const read = (file: string): Buffer => {
    const bytes = side.readFile(script.resource, file);
    if (!bytes) throw new realm.Error(`Error loading file ${file}`);
    return bytes;
  };
  const invokeNative = (hash: unknown): never => {
    throw script.violation(new realm.Error(`The headless host models natives by name only, so not ${hash}.`));
  };
  const shared = {
    console: createConsole(script),
    Citizen: {
      trace: (text: string): void => script.log('info', text),
      invokeNative,
      invokeNativeByHash: invokeNative,
    },
    GlobalState: createStateBag(codec, 'global'),
    Entity: (handle: number): object => withState(side.entityBag(handle)),
    Player: (id: number | string): object => withState(`player:${Number(id) === -1 ? side.playerId : id}`),
    read: (file: string): string => read(file).toString(),
    readbuffer: (file: string): ArrayBufferLike => new realm.Uint8Array(read(file)).buffer,
    ...msgpackGlobals(codec),
  };
  if (side.kind === 'client') {
    const SendNUIMessage = (message: unknown): void => void natives.SendNuiMessage(JSON.stringify(message));
    return { ...shared, SendNUIMessage, LocalPlayer: withState(`player:${side.playerId}`) };
  }
  const { players } = side as Server;
  return {
    ...shared,
    getPlayers: (): unknown => codec.decodeAll([...players.joined.keys()].map(String)),
    getPlayerIdentifiers: (id: number | string): unknown =>
      codec.decodeAll(players.find(Number(id))?.identifiers ?? []),
  };
}

function createConsole(script: Script): Record<string, ScriptFunction> {
  const print =
    (level: LogLine['level']): ScriptFunction =>
    (...args: unknown[]): void =>
      script.log(level, format(...args));
  const missing = (name: string) => (): void => script.log('error', `console.${name} is not implemented.`);
  return {
    log: print('info'),
    info: print('info'),
    debug: print('info'),
    warn: print('warn'),
    error: print('error'),
    table: missing('table'),
    group: missing('group'),
  };
}

function msgpackGlobals(codec: Codec): Record<string, ScriptFunction> {
  const options = { codec: msgpack.createCodec({ preset: false, binarraybuffer: true }) };
  const plain = new Codec(hostRealm(), codec.owner);
  return {
    msgpack_pack: (value: unknown): Uint8Array =>
      codec.guard(() => new codec.realm.Uint8Array(msgpack.encode(plain.decode(codec.encode(value)), options))),
    msgpack_unpack: (bytes: Uint8Array): unknown =>
      codec.guard(() => codec.decode(plain.encode(msgpack.decode(Buffer.from(bytes), options)))),
  };
}

import { type NativeTable, sharedNative as native } from '../native.ts';

function writers(suffix: '' | 'NoSync'): NativeTable {
  const isSynced = suffix === '';
  return {
    [`SetResourceKvp${suffix}`]: native(['string', 'string'], 'void', ({ side, name }, key, value) =>
      side.kvp.write(name, key, { type: 'string', value }, isSynced),
    ),
    [`SetResourceKvpInt${suffix}`]: native(['string', 'int'], 'void', ({ side, name }, key, value) =>
      side.kvp.write(name, key, { type: 'int', value }, isSynced),
    ),
    [`SetResourceKvpFloat${suffix}`]: native(['string', 'float'], 'void', ({ side, name }, key, value) =>
      side.kvp.write(name, key, { type: 'float', value }, isSynced),
    ),
    [`DeleteResourceKvp${suffix}`]: native(['string'], 'void', ({ side, name }, key) =>
      side.kvp.write(name, key, null, isSynced),
    ),
  };
}

export const kvpNatives: NativeTable = {
  ...writers(''),
  ...writers('NoSync'),
  GetResourceKvpString: native(['string'], 'string', ({ side, name }, key) => side.kvp.read(name, key, 'string')),
  GetResourceKvpInt: native(['string'], 'int', ({ side, name }, key) => side.kvp.read(name, key, 'int') ?? 0),
  GetResourceKvpFloat: native(['string'], 'float', ({ side, name }, key) => side.kvp.read(name, key, 'float') ?? 0),
  StartFindKvp: native(['string'], 'int', ({ side, name }, prefix) => side.kvp.startFind(name, prefix)),
  FindKvp: native(['int'], 'string', ({ side }, handle) => side.kvp.findNext(handle)),
  EndFindKvp: native(['int'], 'void', ({ side }, handle) => side.kvp.endFind(handle)),
};

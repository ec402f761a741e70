import { statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type NativeTable, serverNative as native } from '../native.ts';

export const resourceNatives: NativeTable = {
  // Real paths can hold a doubled slash, which trips code that compares them as text.
  GetResourcePath: native(['string'], 'string', ({ side }, name) =>
    side.findResource(name)?.path.replace(/[\\/](?=[^\\/]+$)/, '//'),
  ),
  SaveResourceFile: native(['string', 'string', 'string', 'int'], 'bool', (script, name, file, data, length) => {
    const owner = script.side.findResource(name);
    if (!owner || !script.side.mayWrite(script.name, owner.name) || file.split(/[\\/]/).includes('..')) return false;
    const path = join(owner.path, file);
    if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()) return false;
    writeFileSync(path, Buffer.from(data).subarray(0, length > 0 ? length : undefined));
    return true;
  }),
  StartResource: native(['string'], 'bool', ({ side }, name) => side.resources.start(name)),
  StopResource: native(['string'], 'bool', ({ side }, name) => side.resources.stop(name).length > 0),
  FlushResourceKvp: native([], 'void', ({ side }) => side.kvp.flush()),
};

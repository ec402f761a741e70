import { type NativeTable, sharedNative as native } from '../native.ts';

export const resourceNatives: NativeTable = {
  GetCurrentResourceName: native([], 'string', ({ name }) => name),
  GetInvokingResource: native([], 'string', ({ side }) => side.stack.at(-2)?.name),
  GetResourceState: native(['string'], 'string', ({ side }, name) => side.findResource(name)?.state ?? 'missing'),
  GetNumResources: native([], 'int', ({ side }) => side.knownResources().length),
  GetResourceByFindIndex: native(['int'], 'string', ({ side }, index) => side.knownResources()[index]?.name),
  GetNumResourceMetadata: native(
    ['string', 'string'],
    'int',
    ({ side }, name, key) => side.findResource(name)?.values(key).length ?? 0,
  ),
  GetResourceMetadata: native(
    ['string', 'string', 'int'],
    'string',
    ({ side }, name, key, index) => side.findResource(name)?.values(key)[index],
  ),
  LoadResourceFile: native(['string', 'string'], 'string', ({ side }, name, file) => {
    const resource = side.findResource(name);
    return resource && side.readFile(resource, file);
  }),
};

import { type NativeTable, sharedNative as native } from '../native.ts';

export const stateBagNatives: NativeTable = {
  AddStateBagChangeHandler: native(['string|null', 'string|null', 'func'], 'int', (script, key, bag, handler) => {
    const cookie = script.side.bags.watch({ key, bag, handler });
    script.cleanups.push(() => script.side.bags.unwatch(cookie));
    return cookie;
  }),
  RemoveStateBagChangeHandler: native(['int'], 'void', ({ side }, cookie) => side.bags.unwatch(cookie)),
};

import { Ref, type Wire } from '../../wire/values.ts';
import { type NativeTable, clientNative as native } from '../native.ts';

export const nuiNatives: NativeTable = {
  SendNuiMessage: native(['string'], 'bool', ({ side, name }, json) => side.nui(name).send(json)),
  RegisterNuiCallback: native(['string', 'func'], 'void', ({ side, name }, type, handler) =>
    side.nui(name).register(type, handler),
  ),
  RegisterNuiCallbackType: native(['string'], 'void', (script, type) => {
    const raise = (args: Wire[]): Wire[] => {
      for (const runtime of script.runtimes.values())
        script.enter(() => runtime.dispatch(`__cfx_nui:${type}`, args, ''));
      return [];
    };
    script.side.nui(script.name).register(type, new Ref(script.side, raise));
  }),
  SetNuiFocus: native(['bool', 'bool'], 'void', ({ side, name }, keyboard, cursor) =>
    Object.assign(side.nui(name).focus, { keyboard, cursor }),
  ),
  SetNuiFocusKeepInput: native(['bool'], 'void', ({ side, name }, keepInput) =>
    Object.assign(side.nui(name).focus, { keepInput }),
  ),
  IsNuiFocused: native([], 'bool', ({ side }) => side.focus.keyboard),
};

import { type NativeTable, clientNative as native } from '../native.ts';

export const inputNatives: NativeTable = {
  RegisterCommand: native(['string', 'func', 'bool'], 'void', (script, name, handler) =>
    script.side.commands.register(script, name, handler),
  ),
  RegisterKeyMapping: native(
    ['string', 'string', 'string', 'string'],
    'void',
    (script, command, label, _device, key) => {
      const mapping = { command, label, key: key.toUpperCase() };
      script.side.keyMappings.add(mapping);
      script.cleanups.push(() => script.side.keyMappings.delete(mapping));
    },
  ),
  // Only key mappings are modelled: their control is their command's hash with the top bit set.
  GetControlInstructionalButton: native(['int', 'int', 'bool'], 'string', ({ side }, _pad, control) => {
    const mapping = [...side.keyMappings].find(
      ({ command }) => (side.platform.models.hash(command) | 0x80000000) === (control | 0),
    );
    return mapping ? `t_${mapping.key}` : '';
  }),
};

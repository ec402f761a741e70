import type { KeyPort } from '../../systems/client/catching/port.ts';

/** A key mapping's control is the hash of its command, with this bit set. */
const MAPPED_CONTROL = 0x80000000;

/** Players' own bindings are saved under `command`, so it can never change. */
export function rebindableKey(command: string, label: string, defaultKey: string): KeyPort {
  return {
    onPress(listener) {
      RegisterCommand(command, () => listener(), false);
      RegisterKeyMapping(command, label, 'keyboard', defaultKey);
    },
    name() {
      // `t_` comes before a key's character. Other keys and buttons are icons, which the page does not have.
      const button = GetControlInstructionalButton(0, GetHashKey(command) | MAPPED_CONTROL, true);
      if (!button) return defaultKey;
      return button.startsWith('t_') ? button.slice(2) : '•';
    },
  };
}

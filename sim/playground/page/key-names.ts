/** FiveM's names for keys, by `KeyboardEvent.code`, where they are not that code in capitals. */
const NAMES: Record<string, string> = {
  Enter: 'RETURN',
  Backspace: 'BACK',
  CapsLock: 'CAPITAL',
  PageUp: 'PRIOR',
  PageDown: 'NEXT',
  ShiftLeft: 'LSHIFT',
  ShiftRight: 'RSHIFT',
  ControlLeft: 'LCONTROL',
  ControlRight: 'RCONTROL',
  AltLeft: 'LMENU',
  AltRight: 'RMENU',
  NumpadAdd: 'ADD',
  NumpadSubtract: 'SUBTRACT',
  NumpadMultiply: 'MULTIPLY',
  NumpadDivide: 'DIVIDE',
  NumpadDecimal: 'DECIMAL',
  Backquote: 'GRAVE',
  BracketLeft: 'LBRACKET',
  BracketRight: 'RBRACKET',
  Equal: 'EQUALS',
  Quote: 'APOSTROPHE',
};

/** A letter goes by what is printed on its key, as a prompt names it. Any other key goes by its position. */
export function gameKeyOf({ key, code }: KeyboardEvent): string {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  return NAMES[code] ?? code.replace(/^(Key|Digit|Arrow)/, '').toUpperCase();
}

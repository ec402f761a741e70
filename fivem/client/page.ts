import type { PagePort } from '../../systems/client/page/port.ts';

/** The game's control ids. */
const CONTROLS = {
  // Walk, sprint, jump, duck, steer, accelerate, brake.
  movement: [30, 31, 21, 22, 36, 59, 71, 72],
  // Look, and a vehicle's mouse control.
  camera: [1, 2, 106],
  // Attack, aim, melee and the pause menu, which a click or Escape in the page would otherwise set off.
  actions: [24, 25, 257, 140, 141, 142, 199, 200],
};

export const pagePort: PagePort = {
  post: (json) => SendNuiMessage(json),
  onCall: (name, listener) => RegisterNuiCallback(name, listener),
  setFocus(hasKeyboard, hasCursor, keepsInput) {
    SetNuiFocus(hasKeyboard, hasCursor);
    SetNuiFocusKeepInput(keepsInput);
  },
  disableControls(group) {
    for (const control of CONTROLS[group]) DisableControlAction(0, control, true);
  },
  isDebugging: () => GetConvarInt('tallgrass_debug_nui', 0) === 1,
};

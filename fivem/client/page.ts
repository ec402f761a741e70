import type { PagePort } from '../../systems/client/page/port.ts';

export const pagePort: PagePort = {
  post: (message) => SendNuiMessage(JSON.stringify(message)),
  setFocus: (hasKeyboard, hasCursor) => SetNuiFocus(hasKeyboard, hasCursor),
  onCall(name, listener) {
    RegisterNuiCallback(name, (data: unknown, respond: (answer: unknown) => void) => {
      // Answering with no argument would leave the page's request hanging.
      respond(null);
      listener(data);
    });
  },
};

import { type JSX, render } from 'preact';
import { serveAddons } from './addons/loader.ts';
import { openBus } from './bus/messages.ts';
import { catchingUi } from './catching/module.ts';
import { DialogueLayer } from './dialogue/dialogue.tsx';
import { dialogueUi } from './dialogue/module.ts';
import { gameUi } from './game/module.ts';
import { hudUi } from './hud/module.ts';
import { itemsUi } from './items/module.ts';
import { Layers } from './layers/layers.tsx';
import { serveLayers } from './layers/stack.ts';
import { followLanguage } from './locale.ts';
import { menusUi } from './menus/module.ts';
import { followClient } from './mirror/connection.ts';
import { Boundary, useLateErrors } from './modules/boundary.tsx';
import { registerModule } from './modules/registry.ts';
import { Panels } from './panels/panels.tsx';
import { partyUi } from './party/module.ts';
import { Plates } from './plates/plates.tsx';
import { questsUi } from './quests/module.ts';

const UI_MODULES = [hudUi, dialogueUi, menusUi, gameUi, itemsUi, partyUi, questsUi, catchingUi];

/** Bottom first. */
function App(): JSX.Element {
  useLateErrors();
  return (
    <>
      <Boundary what="The name plates">
        <Plates />
      </Boundary>
      <Panels />
      <Layers kind="overlay" />
      <DialogueLayer />
      <Layers kind="page" />
    </>
  );
}

export function startPage(): void {
  followClient();
  followLanguage();
  serveLayers();
  serveAddons();
  for (const module of UI_MODULES) registerModule(module);
  render(<App />, document.getElementById('app') as HTMLElement);
  openBus();
}

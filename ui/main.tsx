import { render } from 'preact';
import { DialogueLayer } from './dialogue/dialogue.tsx';
import { Hud } from './hud/hud.tsx';
import { connect } from './mirror/connection.ts';
import { ConnectionContext } from './mirror/hooks.ts';
import { Plates } from './plates/plates.tsx';
import './theme.css';

render(
  <ConnectionContext.Provider value={connect()}>
    <Plates />
    <Hud />
    <DialogueLayer />
  </ConnectionContext.Provider>,
  document.getElementById('app') as HTMLElement,
);

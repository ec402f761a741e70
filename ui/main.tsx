import { render } from 'preact';
import { Hud } from './hud/hud.tsx';
import { connect } from './mirror/connection.ts';
import { ConnectionContext } from './mirror/hooks.ts';
import './theme.css';

render(
  <ConnectionContext.Provider value={connect()}>
    <Hud />
  </ConnectionContext.Provider>,
  document.getElementById('app') as HTMLElement,
);

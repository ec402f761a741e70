import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Frame } from '../../protocol.ts';
import type { Link } from '../link.ts';
import type { Terrain } from '../map/terrain.ts';
import { Controls } from './controls.tsx';
import { Choices } from './fields.tsx';
import { InterfaceControls } from './interface-controls.tsx';
import { Overview } from './overview.tsx';

interface Props {
  link: Link;
  frame: Frame;
  terrain: Terrain;
}

/** The panels of each tab, from the top down. */
const TABS: Record<string, ((props: Props) => JSX.Element)[]> = {
  World: [Controls, Overview],
  Interface: [InterfaceControls],
};

export function Sidebar(props: Props): JSX.Element {
  const [tab, setTab] = useState('World');
  return (
    <aside class="sidebar">
      <header>
        <h1>Tallgrass</h1>
        <p>The built resource on a headless FiveM</p>
      </header>
      <Choices name="tabs" values={Object.keys(TABS)} chosen={tab} onChoose={(name) => setTab(name)} />
      {TABS[tab].map((Panel, index) => (
        <Panel key={`${tab} ${index}`} {...props} />
      ))}
    </aside>
  );
}

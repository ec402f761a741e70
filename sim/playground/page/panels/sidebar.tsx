import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { InspectorPanel } from '../inspector/panel.tsx';
import { Controls } from './controls.tsx';
import { Choices } from './fields.tsx';
import { InterfaceControls } from './interface-controls.tsx';
import { Overview } from './overview.tsx';
import type { PanelProps } from './props.ts';

/** The panels of each tab, from the top down. */
const TABS: Record<string, ((props: PanelProps) => JSX.Element)[]> = {
  World: [Controls, Overview],
  Interface: [InterfaceControls],
  Inspector: [InspectorPanel],
};

export function Sidebar(props: PanelProps): JSX.Element {
  const [tab, setTab] = useState('World');
  return (
    <aside class="sidebar" data-tab={tab}>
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

import { type JSX, render } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { useObservable } from '../../../ui/mirror/hooks.ts';
import { listenToKeys } from './keys.ts';
import { Link } from './link.ts';
import { Camera } from './map/camera.ts';
import { MapView } from './map/map-view.tsx';
import { Terrain } from './map/terrain.ts';
import { NuiFrame } from './nui-frame.tsx';
import { Console } from './panels/console.tsx';
import { Controls } from './panels/controls.tsx';
import { Overview } from './panels/overview.tsx';
import './style.css';

const link = new Link();
const atlas$ = link.on('atlas');
const frame$ = link.on('frame');
const camera = new Camera();

function Playground(): JSX.Element {
  const atlas = useObservable(atlas$)?.atlas;
  const frame = useObservable(frame$)?.frame;
  const isClosed = useObservable(link.isClosed$);
  const terrain = useMemo(() => atlas && new Terrain(atlas), [atlas]);
  const isTyping = frame?.nui?.hasKeyboard;
  useEffect(() => link.open(), []);
  useEffect(() => (isTyping ? undefined : listenToKeys(link)), [isTyping]);
  return (
    <>
      <aside class="sidebar">
        <header>
          <h1>Tallgrass</h1>
          <p>The built resource on a headless FiveM</p>
        </header>
        {frame && <Controls link={link} frame={frame} />}
        {frame && terrain && <Overview link={link} frame={frame} terrain={terrain} />}
      </aside>
      <main class="stage">
        {frame && terrain && <MapView link={link} frame={frame} terrain={terrain} camera={camera} />}
        <p class="hints">
          <kbd>WASD</kbd> walk <kbd>Shift</kbd> fast <kbd>E</kbd> talk <kbd>Wheel</kbd> zoom <kbd>Double-click</kbd>{' '}
          teleport
        </p>
        {frame?.nui && <NuiFrame key={frame.nui.id} link={link} nui={frame.nui} />}
        {isClosed && <p class="notice">The playground has stopped. Start it again, then reload this page.</p>}
      </main>
      <Console link={link} />
    </>
  );
}

render(<Playground />, document.getElementById('app') as HTMLElement);

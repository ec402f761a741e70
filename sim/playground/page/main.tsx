import { type JSX, render } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { useObservable } from '../../../ui/mirror/hooks.ts';
import { useInspector } from './inspector/use-inspector.ts';
import { Link } from './link.ts';
import { Camera } from './map/camera.ts';
import { Terrain } from './map/terrain.ts';
import { Console } from './panels/console.tsx';
import { Hints } from './panels/hints.tsx';
import { Problems } from './panels/problems.tsx';
import { Sidebar } from './panels/sidebar.tsx';
import { Stage } from './stage.tsx';
import './style.css';

const link = new Link();
const atlas$ = link.on('atlas');
const frame$ = link.on('frame');
const problems$ = link.on('problems');
const camera = new Camera();

function Playground(): JSX.Element {
  const atlas = useObservable(atlas$)?.atlas;
  const frame = useObservable(frame$)?.frame;
  const problems = useObservable(problems$)?.problems ?? [];
  const inspector = useInspector(link);
  const isClosed = useObservable(link.isClosed$);
  const terrain = useMemo(() => atlas && new Terrain(atlas), [atlas]);
  useEffect(() => link.open(), []);
  return (
    <>
      {frame && terrain && (
        <>
          <Sidebar link={link} frame={frame} terrain={terrain} inspector={inspector} />
          <Stage link={link} frame={frame} terrain={terrain} camera={camera} inspector={inspector} />
          <Hints keys={frame.keys} />
        </>
      )}
      {problems.length > 0 && <Problems problems={problems} />}
      <Console link={link} />
      {isClosed && <p class="notice">The playground has stopped. Start it again, then reload this page.</p>}
    </>
  );
}

render(<Playground />, document.getElementById('app') as HTMLElement);

import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Choices } from '../panels/fields.tsx';
import type { PanelProps } from '../panels/props.ts';
import { EntityDetails } from './entity.tsx';
import { PointOdds } from './odds.tsx';
import { Refusals } from './refusals.tsx';
import { type Inspector, OVERLAYS, type Overlay, VIEWS } from './state.ts';
import { Systems } from './systems.tsx';
import { ZoneForm } from './zone-form.tsx';
import './inspector.css';

/** Both colour all the ground, so one puts the other out. */
const RIVALS: Partial<Record<Overlay, Overlay>> = { Biomes: 'Levels', Levels: 'Biomes' };

function Overlays({ overlays, change }: Inspector): JSX.Element {
  const toggled = (name: Overlay): Overlay[] =>
    overlays.includes(name)
      ? overlays.filter((other) => other !== name)
      : [...overlays.filter((other) => other !== RIVALS[name]), name];
  return (
    <div class="choices overlays">
      {OVERLAYS.map((name) => (
        <button
          key={name}
          type="button"
          value={name}
          aria-pressed={overlays.includes(name)}
          onClick={() => change({ overlays: toggled(name) })}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

function Details({ link, frame, terrain, inspector }: PanelProps): JSX.Element {
  const { view, inspection } = inspector;
  if (view === 'Zone') return <ZoneForm inspector={inspector} atlas={terrain.atlas} />;
  if (!inspection) return <p class="remark">Waiting for the resource to answer.</p>;
  if (view === 'Refusals') return <Refusals inspection={inspection} />;
  if (view === 'Systems') return <Systems systems={inspection.systems} link={link} />;
  const { target, odds, entity } = inspection;
  if (target?.kind === 'point' && odds) return <PointOdds at={target} odds={odds} />;
  if (entity) return <EntityDetails entity={entity} language={frame.language} />;
  const advice = 'Click the ground for its odds, or a Pokémon, an NPC or a player for its components.';
  return <p class="remark">{target ? `That entity is gone. ${advice}` : advice}</p>;
}

export function InspectorPanel(props: PanelProps): JSX.Element {
  const { link, frame, inspector } = props;
  const { change } = inspector;
  useEffect(() => {
    change({ isOpen: true });
    return () => change({ isOpen: false });
  }, [change]);
  return (
    <div class="inspector">
      <section>
        <h2>
          Tick <output class="tick">{inspector.inspection?.tick}</output>
        </h2>
        <Choices
          name="transport"
          values={['Run', 'Pause', 'Step']}
          chosen={frame.speed === 0 ? 'Pause' : 'Run'}
          onChoose={(choice) =>
            link.send(choice === 'Step' ? { kind: 'step' } : { kind: 'speed', speed: choice === 'Run' ? 1 : 0 })
          }
        />
      </section>
      <section>
        <h2>Layers</h2>
        <Overlays {...inspector} />
      </section>
      <Choices name="tabs" values={VIEWS} chosen={inspector.view} onChoose={(view) => change({ view })} />
      <div class="details">
        <Details {...props} />
      </div>
    </div>
  );
}

import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Atlas } from '../../protocol.ts';
import { Choices } from '../panels/fields.tsx';
import type { Draft, Inspector } from './state.ts';
import { findFault, writeZone } from './zone-json.ts';

function ZoneJson({ json }: { json: string }): JSX.Element {
  const listing = useRef<HTMLPreElement>(null);
  const [label, setLabel] = useState('Copy for zones.json');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(json);
      setLabel('Copied');
    } catch {
      getSelection()?.selectAllChildren(listing.current as HTMLElement);
      setLabel('Selected: press Ctrl+C');
    }
  }
  return (
    <>
      <button type="button" value="Copy" onClick={copy}>
        {label}
      </button>
      <pre ref={listing} class="zone-json">
        {json}
      </pre>
    </>
  );
}

export function ZoneForm({ inspector, atlas }: { inspector: Inspector; atlas: Atlas }): JSX.Element {
  const { draft } = inspector;
  const edit = (changes: Partial<Draft>): void => inspector.change({ draft: { ...draft, ...changes } });
  const field = (key: 'name' | 'minLevel' | 'maxLevel', label: string): JSX.Element => (
    <label>
      {label}
      <input name={key} value={draft[key]} onInput={({ currentTarget }) => edit({ [key]: currentTarget.value })} />
    </label>
  );
  const fault = findFault(draft, atlas);
  const json = writeZone(draft);
  return (
    <>
      <div class="zone-form">
        {field('name', 'Name')}
        <label>
          Biome
          <select
            name="biome"
            value={draft.biome}
            onChange={({ currentTarget }) => edit({ biome: currentTarget.value })}
          >
            <option value="">As on the maps</option>
            {atlas.biomeNames.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        {field('minLevel', 'Lowest level')}
        {field('maxLevel', 'Highest level')}
        <label class="check">
          <input
            name="noSpawn"
            type="checkbox"
            checked={draft.noSpawn}
            onChange={() => edit({ noSpawn: !draft.noSpawn })}
          />
          Nothing spawns here
        </label>
      </div>
      <Choices
        name="corners"
        values={['Undo', 'Clear']}
        describe={(choice) => (choice === 'Undo' ? 'Undo a corner' : 'Clear the corners')}
        onChoose={(choice) => edit({ points: choice === 'Undo' ? draft.points.slice(0, -1) : [] })}
      />
      {fault ? <p class="zone-fault">{fault}</p> : <ZoneJson key={json} json={json} />}
    </>
  );
}

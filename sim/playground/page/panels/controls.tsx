import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatTime } from '../../../../components/sky.ts';
import { WEATHERS, type WeatherName } from '../../../../components/weathers.ts';
import { type Frame, LANGUAGES, SPEEDS } from '../../protocol.ts';
import type { Link } from '../link.ts';

const LANGUAGE_NAMES = { en: 'English', es: 'Español' };

export function Controls({ link, frame }: { link: Link; frame: Frame }): JSX.Element {
  // Frames keep arriving during a drag, and would pull the slider back.
  const [draggedHour, setDraggedHour] = useState<number>();
  return (
    <>
      <section>
        <h2>Weather</h2>
        <select
          class="weather"
          aria-label="Weather"
          value={frame.weather}
          onChange={({ currentTarget }) => {
            link.send({ kind: 'weather', name: currentTarget.value as WeatherName });
            currentTarget.blur();
          }}
        >
          {WEATHERS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </section>
      <section>
        <h2>
          Hour <output>{formatTime(draggedHour === undefined ? frame.minute : draggedHour * 60)}</output>
        </h2>
        <input
          class="hour"
          aria-label="Hour"
          type="range"
          min={0}
          max={23}
          value={draggedHour ?? Math.floor(frame.minute / 60)}
          onInput={({ currentTarget }) => setDraggedHour(currentTarget.valueAsNumber)}
          onChange={({ currentTarget }) => {
            link.send({ kind: 'hour', hour: currentTarget.valueAsNumber });
            setDraggedHour(undefined);
          }}
          onPointerUp={({ currentTarget }) => setTimeout(() => currentTarget.blur())}
          onBlur={() => setDraggedHour(undefined)}
        />
      </section>
      <section>
        <h2>Speed</h2>
        <div class="speeds">
          {SPEEDS.map((speed) => (
            <button
              key={speed}
              type="button"
              value={speed}
              aria-pressed={speed === frame.speed}
              onClick={() => link.send({ kind: 'speed', speed })}
            >
              {speed === 0 ? 'Pause' : `${speed}×`}
            </button>
          ))}
        </div>
      </section>
      <section>
        <h2>Language</h2>
        <div class="languages">
          {LANGUAGES.map((language) => (
            <button
              key={language}
              type="button"
              value={language}
              aria-pressed={language === frame.language}
              onClick={() => link.send({ kind: 'language', language })}
            >
              {LANGUAGE_NAMES[language]}
            </button>
          ))}
        </div>
      </section>
    </>
  );
}

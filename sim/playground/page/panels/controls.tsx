import type { JSX } from 'preact';
import { formatTime } from '../../../../components/sky.ts';
import { WEATHERS, type WeatherName } from '../../../../components/weathers.ts';
import { type Frame, SPEEDS } from '../../protocol.ts';
import type { Link } from '../link.ts';
import { Choices, Slider } from './fields.tsx';

export function Controls({ link, frame }: { link: Link; frame: Frame }): JSX.Element {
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
      <Slider
        name="hour"
        label="Hour"
        min={0}
        max={23}
        value={Math.floor(frame.minute / 60)}
        describe={(hour) => formatTime(hour === undefined ? frame.minute : hour * 60)}
        onChoose={(hour) => link.send({ kind: 'hour', hour })}
      />
      <section>
        <h2>Speed</h2>
        <Choices
          name="speeds"
          values={SPEEDS}
          chosen={frame.speed}
          describe={(speed) => (speed === 0 ? 'Pause' : `${speed}×`)}
          onChoose={(speed) => link.send({ kind: 'speed', speed })}
        />
      </section>
    </>
  );
}

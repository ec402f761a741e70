import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface ChoicesProps<Value> {
  /** The group's class. */
  name: string;
  values: readonly Value[];
  /** Without one the buttons only act, and none stays down. */
  chosen?: string | number;
  describe?(value: Value): string;
  onChoose(value: Value): void;
}

export function Choices<Value extends string | number>(props: ChoicesProps<Value>): JSX.Element {
  const { name, values, chosen, describe = String, onChoose } = props;
  return (
    <div class={`choices ${name}`}>
      {values.map((value) => (
        <button
          key={value}
          type="button"
          value={value}
          aria-pressed={chosen === undefined ? undefined : value === chosen}
          onClick={() => onChoose(value)}
        >
          {describe(value)}
        </button>
      ))}
    </div>
  );
}

interface SliderProps {
  name: string;
  label: string;
  min: number;
  max: number;
  step?: number;
  value: number;
  /** `dragged` is where the knob is while it is held. */
  describe(dragged: number | undefined): string;
  onChoose(value: number): void;
}

export function Slider({ name, label, value, describe, onChoose, ...range }: SliderProps): JSX.Element {
  // Frames keep arriving during a drag, and would pull the slider back.
  const [dragged, setDragged] = useState<number>();
  return (
    <section>
      <h2>
        {label} <output>{describe(dragged)}</output>
      </h2>
      <input
        class={name}
        aria-label={label}
        type="range"
        {...range}
        value={dragged ?? value}
        onInput={({ currentTarget }) => setDragged(currentTarget.valueAsNumber)}
        onChange={({ currentTarget }) => {
          onChoose(currentTarget.valueAsNumber);
          setDragged(undefined);
        }}
        onPointerUp={({ currentTarget }) => setTimeout(() => currentTarget.blur())}
        onBlur={() => setDragged(undefined)}
      />
    </section>
  );
}

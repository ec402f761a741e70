import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useObservable } from '../mirror/hooks.ts';
import { GAME_PAGES } from './game-samples.ts';
import { clearMirrored, lastAnswer$, openGamePage, openLine, openMenu, setMirrored } from './mock-client.ts';
import { LINES, MENUS, SWITCHES } from './samples.ts';
import './switcher.css';

/** Keeps the keyboard with the widget, so that Enter does not press the button again. */
const keepFocus = (event: MouseEvent): void => event.preventDefault();

function Switch({ name, onChange }: { name: string; onChange(isOn: boolean): void }): JSX.Element {
  const [isOn, setIsOn] = useState(false);
  function flip(): void {
    setIsOn(!isOn);
    onChange(!isOn);
  }
  return (
    <button
      type="button"
      name={name}
      class={`button${isOn ? ' is-primary' : ''}`}
      onMouseDown={keepFocus}
      onClick={flip}
    >
      {name}
    </button>
  );
}

function openers<Name extends string>(
  group: string,
  samples: Record<Name, unknown>,
  open: (name: Name) => void,
): JSX.Element[] {
  return (Object.keys(samples) as Name[]).map((name) => (
    <button
      key={name}
      type="button"
      name={`${group}:${name}`}
      class="button"
      onMouseDown={keepFocus}
      onClick={() => open(name)}
    >
      {name}
    </button>
  ));
}

/** It stands where the game has its minimap, which every panel keeps clear of. */
export function Switcher(): JSX.Element {
  const answer = useObservable(lastAnswer$);
  return (
    <nav class="card switcher">
      <h2>Menus</h2>
      {openers('menu', MENUS, openMenu)}
      <h2>Pages</h2>
      {openers('page', GAME_PAGES, openGamePage)}
      <h2>Dialogue</h2>
      {openers('line', LINES, openLine)}
      <h2>HUD</h2>
      {Object.entries(SWITCHES).map(([name, entries]) => (
        <Switch key={name} name={name} onChange={(isOn) => (isOn ? setMirrored : clearMirrored)(entries)} />
      ))}
      <Switch name="night" onChange={(isOn) => document.body.classList.toggle('is-night', isOn)} />
      {answer && <output>Answered: {answer}</output>}
    </nav>
  );
}

import type { JSX } from 'preact';
import { type Frame, LANGUAGES, SAFE_ZONE, SCREENS, WIDGETS } from '../../protocol.ts';
import type { Link } from '../link.ts';
import { Choices, Slider } from './fields.tsx';

const LANGUAGE_NAMES = { en: 'English', es: 'Español' };

export function InterfaceControls({ link, frame: { screen, language } }: { link: Link; frame: Frame }): JSX.Element {
  return (
    <>
      <section>
        <h2>
          Screen <output>{`${screen.width}×${screen.height}`}</output>
        </h2>
        <Choices
          name="screens"
          values={SCREENS}
          chosen={screen.name}
          describe={(name) => (name === 'fit' ? 'Fit to window' : name)}
          onChoose={(name) => link.send({ kind: 'screen', name })}
        />
      </section>
      <Slider
        name="safe-zone"
        label="Safe zone"
        {...SAFE_ZONE}
        step={0.01}
        value={screen.safeZone}
        describe={(size = screen.safeZone) => `${Math.round(size * 100)}%`}
        onChoose={(size) => link.send({ kind: 'safeZone', size })}
      />
      <button
        type="button"
        class="pause-toggle"
        aria-pressed={screen.isPauseMenuOpen}
        onClick={() => link.send({ kind: 'pauseMenu', isOpen: !screen.isPauseMenuOpen })}
      >
        Pause menu
      </button>
      <section>
        <h2>Language</h2>
        <Choices
          name="languages"
          values={LANGUAGES}
          chosen={language}
          describe={(code) => LANGUAGE_NAMES[code]}
          onChoose={(code) => link.send({ kind: 'language', language: code })}
        />
      </section>
      <section>
        <h2>Widgets</h2>
        <Choices name="widgets" values={WIDGETS} onChoose={(name) => link.send({ kind: 'widget', name })} />
      </section>
    </>
  );
}

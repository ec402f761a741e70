import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Dialogue, DialogueAnswer, DialogueLeave } from '../../components/dialogue.ts';
import { fetchNui, notify } from '../bus/calls.ts';
import { HasKeys } from '../layers/keys.ts';
import { showings$ } from '../layers/stack.ts';
import { useObservable, useSingle } from '../mirror/hooks.ts';
import { Boundary } from '../modules/boundary.tsx';
import { keepClear } from '../panels/obstacles.ts';
import { Ask } from './ask.tsx';
import { Input } from './input.tsx';
import type { Answer, ReplyProps } from './line.tsx';
import { Tell } from './tell.tsx';
import './dialogue.css';

const REPLIES = { tell: Tell, me: Tell, ask: Ask, input: Input };

function Box({ line }: Pick<ReplyProps, 'line'>): JSX.Element {
  const answeredStep = useRef<number | undefined>(undefined);
  const { step, type, speaker, text } = line;
  const Reply = REPLIES[type];
  const answer: Answer = async (value) => {
    if (answeredStep.current === step) return;
    answeredStep.current = step;
    await fetchNui(DialogueAnswer.name, { step, value }).catch(() => {
      if (answeredStep.current === step) answeredStep.current = undefined;
    });
  };
  return (
    <section key={step} ref={keepClear} class={`card dialogue dialogue-is-${type}`} role="dialog" aria-label={speaker}>
      {speaker && <h2 class="dialogue-speaker">{speaker}</h2>}
      <p class="dialogue-text">{text}</p>
      <Reply line={line} answer={answer} />
    </section>
  );
}

/** It lies under any open page, such as a shop, and ends the talk if it crashes. */
export function DialogueLayer(): JSX.Element | null {
  const line = useSingle(Dialogue);
  const isCovered = useObservable(showings$).some(({ kind }) => kind === 'page');
  if (!line) return null;
  return (
    <div inert={isCovered}>
      <HasKeys.Provider value={!isCovered}>
        <Boundary what="The dialogue box" onCrash={() => notify(DialogueLeave.name)}>
          <Box line={line} />
        </Boundary>
      </HasKeys.Provider>
    </div>
  );
}

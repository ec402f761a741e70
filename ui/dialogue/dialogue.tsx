import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Dialogue, DialogueAnswer } from '../../components/dialogue.ts';
import { callClient } from '../mirror/callback.ts';
import { useSingle } from '../mirror/hooks.ts';
import { Ask } from './ask.tsx';
import { Input } from './input.tsx';
import type { Answer } from './line.tsx';
import { TalkPrompt } from './prompt.tsx';
import { Tell } from './tell.tsx';
import './dialogue.css';

const REPLIES = { tell: Tell, me: Tell, ask: Ask, input: Input };

export function DialogueLayer(): JSX.Element {
  const line = useSingle(Dialogue);
  const answeredStep = useRef<number | undefined>(undefined);
  if (!line) return <TalkPrompt />;
  const { step, type, speaker, text } = line;
  const Reply = REPLIES[type];
  const answer: Answer = async (value) => {
    if (answeredStep.current === step) return;
    answeredStep.current = step;
    const isHeard = await callClient(DialogueAnswer.name, { step, value });
    if (!isHeard && answeredStep.current === step) answeredStep.current = undefined;
  };
  return (
    <section key={step} class={`dialogue dialogue-is-${type}`} role="dialog" aria-label={speaker}>
      {speaker && <h2 class="dialogue-speaker">{speaker}</h2>}
      <p class="dialogue-text">{text}</p>
      <Reply line={line} answer={answer} />
    </section>
  );
}

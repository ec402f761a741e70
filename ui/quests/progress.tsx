import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { QuestSummary } from '../../components/quests.ts';
import { useLocalise, useTranslator } from '../locale.ts';
import { Icon } from '../menus/icon.tsx';
import { serverTime } from '../mirror/connection.ts';

const CLOCK_POLL_MS = 250;

/** The page runs the clock itself, so its passing costs no message. */
function TimeLeft({ endsAt }: { endsAt: number }): JSX.Element {
  const read = (): number => Math.max(0, Math.ceil((endsAt - serverTime()) / 1000));
  const [, setShown] = useState(0);
  useLayoutEffect(() => {
    const timer = setInterval(() => setShown(read()), CLOCK_POLL_MS);
    return () => clearInterval(timer);
  }, [endsAt]);
  const seconds = read();
  const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return <Line kind="time" icon="clock" text={useTranslator()('quest.timeLeft', '%s left', clock)} />;
}

function Line({ kind, icon, text, tally }: { kind: string; icon: string; text: string; tally?: string }): JSX.Element {
  return (
    <li class={`quest-line is-${kind}`}>
      <Icon name={icon} />
      <span class="quest-words">{text}</span>
      {tally}
    </li>
  );
}

/** A quest's goals, and what the player should know next. */
export function Progress({ quest: { status, goals, endsAt, giver } }: { quest: QuestSummary }): JSX.Element {
  const translate = useTranslator();
  const say = useLocalise();
  const handIn = say(giver) ? translate('quest.return', 'Return to %s', say(giver)) : translate('quest.done', '');
  return (
    <ul class="quest-lines">
      {goals.map(({ label, progress, count }, index) => (
        <Line
          key={index}
          kind={progress < count ? 'open' : 'met'}
          icon={progress < count ? 'circle-dot' : 'circle-check'}
          text={say(label)}
          tally={count > 1 ? `${Math.floor(progress)}/${count}` : ''}
        />
      ))}
      {endsAt !== undefined && <TimeLeft endsAt={endsAt} />}
      {status === 'done' && <Line kind="done" icon="gift" text={handIn} />}
      {status === 'failed' && <Line kind="failed" icon="circle-xmark" text={translate('quest.failed', '')} />}
    </ul>
  );
}

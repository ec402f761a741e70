import type { JSX } from 'preact';
import { Tracker } from '../../components/quests.ts';
import { useLocalise, useTranslator } from '../locale.ts';
import { useSingle } from '../mirror/hooks.ts';
import { Progress } from './progress.tsx';

/** A panel that outgrows the screen is hidden whole. */
const LISTED = 3;

export function TrackerCard(): JSX.Element | null {
  const translate = useTranslator();
  const say = useLocalise();
  const quests = useSingle(Tracker)?.quests;
  if (!quests) return null;
  const failedLast = [...quests].sort((a, b) => Number(a.status === 'failed') - Number(b.status === 'failed'));
  return (
    <section class="card hud-card quest-tracker">
      {failedLast.slice(0, LISTED).map((quest) => (
        <div key={quest.id}>
          <div class="hud-title">{say(quest.name)}</div>
          <Progress quest={quest} />
        </div>
      ))}
      {quests.length > LISTED && (
        <div class="hud-note">{translate('quest.more', '%d more in the journal', quests.length - LISTED)}</div>
      )}
    </section>
  );
}

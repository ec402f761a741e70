import type { JSX } from 'preact';
import { type QuestDetails, Tracker } from '../../components/quests.ts';
import { ask } from '../game/calls.ts';
import { Catalogue } from '../game/catalogue.tsx';
import { Details } from '../game/details.tsx';
import { Fetched } from '../game/fetched.tsx';
import { inLine, money } from '../game/words.ts';
import { inWords } from '../hud/words.ts';
import { useLocalise, useTranslator } from '../locale.ts';
import { useSingle } from '../mirror/hooks.ts';
import { Progress } from './progress.tsx';

/** In the order of the list. */
const ICONS = { done: 'gift', active: 'scroll', failed: 'circle-xmark', rewarded: 'circle-check' };
const TEXTS = ['giver', 'category', 'theme', 'profile', 'author'] as const;

const rankOf = ({ status }: QuestDetails): number => Object.keys(ICONS).indexOf(status);

function Quest({ quest, back }: { quest: QuestDetails; back(): void }): JSX.Element {
  const translate = useTranslator();
  const say = useLocalise();
  const { id, name, description, duration, rewards, coords, canAbandon } = quest;
  const word = (key: string): string => translate(`quest.${key}`, inWords(key));
  const prizes = rewards.map(({ label, quantity }) => (label ? `${say(label)} × ${quantity}` : money(quantity)));
  return (
    <Details
      back={back}
      facts={[
        [word('rewards'), prizes.join(', ')],
        [word('duration'), duration && `${duration} min`],
        ...TEXTS.map((key): [string, string] => [word(key), say(quest[key] ?? '')]),
      ]}
      actions={[
        coords && { label: word('waypoint'), icon: 'location-dot', run: () => ask('tallgrass:waypoint', coords) },
        canAbandon && {
          label: word('abandon'),
          icon: 'trash',
          run: () => ask('tallgrass:abandon', { id, name: say(name) }),
        },
      ]}
    >
      {description && <p class="menu-text">{say(description)}</p>}
      <Progress quest={quest} />
    </Details>
  );
}

export function Journal(): JSX.Element {
  const translate = useTranslator();
  const say = useLocalise();
  const title = translate('quest.journal', 'Journal');
  return (
    <Fetched id="tallgrass:journal" title={title} version={useSingle(Tracker)}>
      {(quests) => (
        <Catalogue
          title={title}
          rows={[...quests]
            .sort((a, b) => rankOf(a) - rankOf(b))
            .map((quest) => ({
              id: quest.id,
              label: say(quest.name),
              icon: ICONS[quest.status],
              description: inLine(translate(`quest.${quest.status}`, ''), say(quest.category ?? '')),
              details: (back) => <Quest quest={quest} back={back} />,
            }))}
        />
      )}
    </Fetched>
  );
}

import type { JSX } from 'preact';
import { type Arrangement, type MemberView, PARTY_SIZE, type PartyView, STATS } from '../../components/party.ts';
import { ask } from '../game/calls.ts';
import { Catalogue } from '../game/catalogue.tsx';
import { Details } from '../game/details.tsx';
import { Fetched } from '../game/fetched.tsx';
import { inLine } from '../game/words.ts';
import { inWords } from '../hud/words.ts';
import { useTranslator } from '../locale.ts';

const TRAITS = ['nature', 'ability', 'item', 'skin'] as const;

/** `vine-whip` as `Vine whip`. */
const spelt = (name: string): string => inWords(name.replaceAll('-', ' '));

const nameOf = ({ nick, label }: MemberView): string => nick || label;

function Member({ member, party, back }: { member: MemberView; party: PartyView; back(): void }): JSX.Element {
  const translate = useTranslator();
  const { id, label, level, type, shiny, sex, moves } = member;
  const word = (key: string): string => translate(`party.${key}`, inWords(key));
  const isBoxed = party.overflow.includes(member);
  const action = (move: Arrangement['move'], icon: string, disabled = false) => ({
    label: word(move),
    description: disabled ? translate('party.full', 'Your party is full.') : '',
    icon,
    disabled,
    run(): void {
      void ask('tallgrass:arrange', { id, move, name: nameOf(member) });
      if (move !== 'release') back();
    },
  });
  const actions = [
    isBoxed ? action('withdraw', 'paw', party.members.length >= PARTY_SIZE) : action('deposit', 'box'),
    action('release', 'dove'),
  ];
  return (
    <Details
      back={back}
      actions={party.canArrange ? actions : []}
      facts={[
        [word('species'), inLine(label, shiny && word('shiny'))],
        [word('level'), level],
        [word('type'), translate(`type.${type}`, inWords(type))],
        [word('sex'), sex && translate(`sex.${sex}`, sex)],
        ...TRAITS.map((key): [string, string] => [word(key), spelt(member[key] ?? '')]),
        [word('moves'), moves?.map(spelt).join(', ')],
        ...(['IV', 'EV'] as const).map((key): [string, string] => [
          key,
          inLine(...STATS.map((stat) => member[key] && `${translate(`stat.${stat}`, '')}\u00a0${member[key][stat]}`)),
        ]),
      ]}
    />
  );
}

export function Party(): JSX.Element {
  const translate = useTranslator();
  const title = translate('party.title', 'Party');
  return (
    <Fetched id="tallgrass:party" title={title}>
      {(party) => {
        const { members, overflow } = party;
        return (
          <Catalogue
            title={title}
            summary={
              <>
                <strong>{translate('party.count', '%d of %d with you', members.length, PARTY_SIZE)}</strong>
                {overflow.length > 0 && translate('party.boxCount', '%d in the box', overflow.length)}
              </>
            }
            rows={[...members, ...overflow].map((member, index) => ({
              id: member.id,
              label: nameOf(member),
              icon: index < members.length ? 'paw' : 'box',
              description: inLine(
                translate('party.lv', 'Lv %d', member.level),
                translate(`type.${member.type}`, inWords(member.type)),
                index >= members.length && translate('party.boxed', 'In the box'),
              ),
              details: (back) => <Member member={member} party={party} back={back} />,
            }))}
          />
        );
      }}
    </Fetched>
  );
}

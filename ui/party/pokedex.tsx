import type { JSX } from 'preact';
import { Catalogue } from '../game/catalogue.tsx';
import { Fetched } from '../game/fetched.tsx';
import { inLine } from '../game/words.ts';
import { inWords } from '../hud/words.ts';
import { useTranslator } from '../locale.ts';

export function Pokedex(): JSX.Element {
  const translate = useTranslator();
  return (
    <Fetched id="tallgrass:pokedex" title="Pokédex">
      {({ total, entries }) => (
        <Catalogue
          title="Pokédex"
          summary={
            <>
              <strong>
                {translate('pokedex.caughtCount', '%d caught', entries.filter(({ isCaught }) => isCaught).length)}
              </strong>
              {translate('pokedex.seenCount', '%d of %d seen', entries.length, total)}
            </>
          }
          rows={entries.map(({ id, label, type, isCaught }) => ({
            id,
            label: `#${String(id).padStart(3, '0')} ${label}`,
            icon: isCaught ? 'circle-check' : 'eye',
            description: inLine(
              translate(`type.${type}`, inWords(type)),
              isCaught ? translate('pokedex.caught', 'Caught') : translate('pokedex.seen', 'Seen'),
            ),
          }))}
        />
      )}
    </Fetched>
  );
}

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatChance, formatRange, type Odds } from '../../../../systems/server/spawning/odds.ts';
import type { Point } from '../../protocol.ts';

/** So that "Mr. Mime" finds `mr-mime`. */
const simplify = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export function PointOdds({ at, odds }: { at: Point; odds: Odds }): JSX.Element {
  const [filter, setFilter] = useState('');
  const matches = (...texts: string[]): boolean => texts.some((text) => simplify(text).includes(simplify(filter)));
  const eligible = odds.eligible.filter(({ name }) => matches(name));
  const excluded = odds.excluded.filter(({ name, reasons }) => matches(name, ...reasons));
  const count = (some: unknown[], all: unknown[]): string => `${filter ? `${some.length} of ` : ''}${all.length}`;
  return (
    <>
      <header>
        <h3>
          {at.x}, {at.y}
        </h3>
        <p class="site">
          {odds.biomes.join(', ') || 'No biome'}, levels {formatRange(odds.level)}
        </p>
      </header>
      <input
        class="filter"
        aria-label="Filter"
        placeholder="Filter by species or reason"
        spellcheck={false}
        value={filter}
        onInput={({ currentTarget }) => setFilter(currentTarget.value)}
      />
      <section>
        <h2>
          Eligible <output>{count(eligible, odds.eligible)}</output>
        </h2>
        <table class="eligible">
          <tbody>
            {eligible.map(({ name, tier, chance, minLevel: min, maxLevel: max }) => (
              <tr key={name} class="bar" style={{ '--share': chance }}>
                <th>{name}</th>
                <td class="remark">tier {tier}</td>
                <td class="remark">level {formatRange({ min, max })}</td>
                <td>{formatChance(chance)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <section>
        <h2>
          Excluded <output>{count(excluded, odds.excluded)}</output>
        </h2>
        <ul class="excluded">
          {excluded.map(({ name, reasons }) => (
            <li key={name}>
              {name}
              {reasons.map((reason) => (
                <p key={reason} class="remark">
                  {reason}
                </p>
              ))}
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}

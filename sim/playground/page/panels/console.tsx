import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { scan } from 'rxjs';
import { useObservable } from '../../../../ui/mirror/hooks.ts';
import { LOG_LINES, type LogLine, MAX_COMMAND_LENGTH } from '../../protocol.ts';
import type { Link } from '../link.ts';

export function Console({ link }: { link: Link }): JSX.Element {
  const log = useRef<HTMLOListElement>(null);
  const lines$ = useMemo(
    () => link.on('log').pipe(scan((kept: LogLine[], { lines }) => [...kept, ...lines].slice(-LOG_LINES), [])),
    [link],
  );
  const lines = useObservable(lines$);
  useLayoutEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [lines]);

  return (
    <footer class="console">
      <ol ref={log} class="log">
        {lines?.map(({ id, source, text }) => (
          <li key={id}>
            <span>{source}</span>
            {text}
          </li>
        ))}
      </ol>
      <input
        class="command"
        aria-label="Command line"
        placeholder="Server console: try listWildPokemon. With a slash, your own chat: /spawnPokemon pikachu"
        maxLength={MAX_COMMAND_LENGTH}
        spellcheck={false}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Escape') currentTarget.blur();
          if (key !== 'Enter' || !currentTarget.value.trim()) return;
          link.send({ kind: 'command', line: currentTarget.value });
          currentTarget.value = '';
        }}
      />
    </footer>
  );
}

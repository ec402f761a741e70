import type { JSX } from 'preact';
import { type LocalText, localise } from '../../../../components/text.ts';
import type { EntityView } from '../../../../systems/server/inspection/module.ts';
import type { TreeView } from '../../../../systems/server/inspection/trees.ts';

/** A long chain of `;` lines would run off the panel. */
const MAX_INDENT = 10;

const format = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, part) => (typeof part === 'number' ? Math.round(part * 100) / 100 : part));

function Values({ name, values }: { name: string; values: Record<string, unknown> }): JSX.Element {
  return (
    <div class="component" data-name={name}>
      <h4>{name}</h4>
      {Object.entries(values).map(([field, value]) => (
        <p key={field}>
          <span class="remark">{field}</span> <span>{format(value)}</span>
        </p>
      ))}
    </div>
  );
}

function Tree({ tree: { name, file, lines } }: { tree: TreeView }): JSX.Element {
  return (
    <section>
      <h2>
        {name} <output>{file}</output>
      </h2>
      <ol class="tree">
        {lines.map(({ line, depth, text, isCurrent }, index) => (
          <li key={index} aria-current={isCurrent ? 'step' : undefined}>
            <span class="remark">{line}</span>
            <code style={{ paddingLeft: `${2 * Math.min(depth, MAX_INDENT)}ch` }}>{text}</code>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function EntityDetails({ entity, language }: { entity: EntityView; language: string }): JSX.Element {
  const { id, components, variables, trees } = entity;
  const { Npc, Pokemon, Player } = components;
  const title = (Npc?.label || Npc?.name || Pokemon?.label || Player?.name || 'Entity') as LocalText;
  return (
    <>
      <header>
        <h3>{localise(title, language, 'en')}</h3>
        <p>Entity {id}</p>
      </header>
      {trees.map((tree, index) => (
        <Tree key={index} tree={tree} />
      ))}
      {Object.keys(variables).length > 0 && <Values name="Variables" values={variables} />}
      <section>
        <h2>Components</h2>
        {Object.entries(components).map(([name, values]) => (
          <Values key={name} name={name} values={values} />
        ))}
      </section>
    </>
  );
}

import type { JSX } from 'preact';
import { Prompt } from '../../components/dialogue.ts';
import { Npc } from '../../components/npc.ts';
import type { Entity } from '../../ecs/index.ts';
import { useLocalise, useTranslator } from '../locale.ts';
import { useComponent, useQuery } from '../mirror/hooks.ts';

function PromptFor({ entity }: { entity: Entity }): JSX.Element | null {
  const prompt = useComponent(entity, Prompt);
  const npc = useComponent(entity, Npc);
  const translate = useTranslator();
  const say = useLocalise();
  if (!prompt || !npc) return null;
  return (
    <p class="card prompt">
      <kbd>{prompt.key}</kbd> {translate('dialogue.talkTo', '')} <strong>{say(npc.label)}</strong>
    </p>
  );
}

export function TalkPrompt(): JSX.Element | null {
  const [entity] = useQuery([Prompt, Npc]);
  return entity === undefined ? null : <PromptFor entity={entity} />;
}

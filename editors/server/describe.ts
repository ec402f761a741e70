import type { Component } from '../../ecs/component.ts';
import type { Attribute, Kind } from '../../loader/uri/compile/terms.ts';
import { spell } from '../../loader/uri/syntax/phrase.ts';
import type { Translation } from '../../loader/uri/syntax/translations.ts';
import { usageOf } from '../../loader/uri/usage.ts';
import type { ActionSignature, Parameters } from '../../loader/uri/vocabulary.ts';

// Markdown, for hovers and for the details of completions.

/** What an author wrote must not become a link or an image. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&~|#:@]/g, '\\$&').replaceAll('\n', ' ');
}

export function describeLine(
  name: string,
  parameters: Parameters = {},
  ...notes: (string | false | undefined)[]
): string {
  const choices = Object.entries(parameters).map(
    ([key, { choices }]) => choices && `\`${key}\`: ${choices.join(', ')}`,
  );
  return [`\`\`\`uri\n${usageOf(name, parameters)}\n\`\`\``, ...notes, ...choices].filter(Boolean).join('\n\n');
}

export function describeAction({ name, parameters, help, only, results = [], countResults }: ActionSignature): string {
  const branches = results.map((result, index) => `${countResults ? '-' : `${index + 1}.`} ${result}`).join('\n');
  return describeLine(name, parameters, help, only && `Only in ${only}s.`, branches && `Results:\n\n${branches}`);
}

export function describeAttribute({ name, parameters, help, required, repeats }: Attribute): string {
  return describeLine(name, parameters, help, required && 'Required.', repeats && 'It may be repeated.');
}

export function describeKind({ name, help, attributes }: Kind): string {
  const names = Object.entries(attributes).map(([key, { required }]) => (required ? `**${key}**` : key));
  return describeLine(name, {}, help, `Attributes, the required in bold: ${names.join(', ')}.`);
}

export function describeComponent(component?: Component): string {
  if (!component) return describeLine('component Name [field=value…]', {}, 'Attaches a component.');
  const fields = Object.entries(component.fields).map(([name, { expected }]) => `- \`${name}\`: ${expected}`);
  return describeLine(`component ${component.name}`, {}, fields.join('\n'));
}

export function describeKey(key: string, translations: readonly Translation[]): string {
  const lines = translations.map(({ language, texts }) => {
    const text = texts.get(key);
    return `- **${escapeMarkdown(language)}** ${text ? escapeMarkdown(spell(text.template)) : '*missing*'}`;
  });
  return lines.join('\n') || 'No `.uriloc` file stands beside this one.';
}

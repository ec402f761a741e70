import type { LogLevel, LogSink } from '../../ecs/log.ts';

const COLOURS: Record<LogLevel, string> = { info: '', warn: '^3', error: '^1' };

/** Keeps text from acting as markup: control characters go, and a space breaks up FiveM's `^1` and `~r~` codes. */
export function asPlainText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ').replace(/\^(?=[\d*_~=r#])|~(?=\w+~)/g, '$& ');
}

/** Every line carries the prefix, so that text with a line break cannot pass for another resource's. */
export const logToConsole: LogSink = (level, text) => {
  const colour = COLOURS[level];
  for (const line of text.split('\n')) console.log(`${colour}[tallgrass] ${asPlainText(line)}${colour && '^7'}`);
};

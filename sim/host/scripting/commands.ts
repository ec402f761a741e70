import type { Ref } from '../wire/values.ts';
import type { Script } from './script.ts';

export interface CommandLine {
  readonly name: string;
  readonly args: string[];
  readonly raw: string;
}

/** Splits console input into commands at `;` and line ends, and each into words; double quotes group. */
export function parseCommands(input: string): CommandLine[] {
  return (input.match(/(?:"[^"\n]*"?|[^;\n"])+/g) ?? []).flatMap((raw) => {
    const [name, ...args] = [...raw.matchAll(/"([^"]*)"?|[^\s"]+/g)].map((word) => word[1] ?? word[0]);
    return name ? [{ name, args, raw: raw.trim() }] : [];
  });
}

/** The commands that resources have registered on one side. Names ignore case. */
export class Commands {
  private readonly handlers = new Map<string, Set<Ref>>();

  register(script: Script, name: string, handler: Ref): void {
    const handlers = this.handlers.get(name.toLowerCase()) ?? new Set();
    this.handlers.set(name.toLowerCase(), handlers.add(handler));
    script.cleanups.push(() => handlers.delete(handler));
  }

  has(name: string): boolean {
    return Boolean(this.handlers.get(name.toLowerCase())?.size);
  }

  run({ name, args, raw }: CommandLine, source: number): void {
    const [first] = this.handlers.get(name.toLowerCase()) ?? [];
    first?.call([source, args, raw]);
  }
}

import type { DiagnosticCode, Place, Report } from '../../diagnostics.ts';
import type { Source } from '../../text.ts';
import type { Definition, Template } from '../program.ts';
import type { Token } from '../syntax/tokens.ts';
import type { Mode } from '../vocabulary.ts';
import type { Terms } from './terms.ts';

/** What the definitions of one file are compiled with. */
export interface FileSetting {
  file: string;
  source: Source;
  terms: Terms;
  report: Report;
  /** The texts of a key, by language. */
  translate(key: string, offset: number): Record<string, Template>;
}

/** One definition as it is compiled, with all that it says of others, which is checked once every file is read. */
export class Unit {
  /** Absent when the constructor or the id could not be read. */
  definition: Definition | undefined;
  idOffset = 0;
  isSound = true;
  /** `name` is absent when a variable or an expression gives it. */
  readonly references: { kind: string; name?: string; offset: number }[] = [];
  readonly reads: { name: string; mode: Mode; offset: number }[] = [];
  readonly writes: { name: string; scope: 'npc' | 'run' }[] = [];

  constructor(readonly setting: FileSetting) {}

  placeAt(offset: number): Place {
    return this.setting.source.placeAt(offset);
  }

  error(code: DiagnosticCode, { offset }: Pick<Token, 'offset'>, message: string): undefined {
    this.isSound = false;
    this.setting.report.error(code, this.placeAt(offset), message);
  }

  warn(code: DiagnosticCode, { offset }: Pick<Token, 'offset'>, message: string): void {
    this.setting.report.warning(code, this.placeAt(offset), message);
  }
}

import { formatCount, LIMITS } from './limits.ts';

/** Stable: tools and documentation refer to these. */
export type DiagnosticCode =
  | 'missing-path'
  | 'unreadable-file'
  | 'unknown-file'
  | 'no-content'
  | 'empty-file'
  | 'too-large'
  | 'too-many'
  | 'encoding'
  | 'json-syntax'
  | 'missing-comma'
  | 'decimal-comma'
  | 'duplicate-key'
  | 'unknown-key'
  | 'missing-field'
  | 'invalid-value'
  | 'invalid-range'
  | 'duplicate-entry'
  | 'unknown-species'
  | 'species-id-mismatch'
  | 'unknown-biome'
  | 'unknown-tier'
  | 'unknown-component'
  | 'unknown-component-field'
  | 'needs-provider'
  | 'spawns-nowhere'
  | 'biome-unpainted'
  | 'biome-empty'
  | 'zone-without-area'
  | 'not-png'
  | 'map-not-square'
  | 'map-large'
  | 'map-too-large'
  | 'map-opaque'
  | 'map-flattened'
  | 'map-coloured'
  | 'map-empty'
  | 'unclosed-quote'
  | 'unclosed-brace'
  | 'expression-syntax'
  | 'misplaced-semicolon'
  | 'indentation'
  | 'mixed-indentation'
  | 'too-deep'
  | 'unknown-constructor'
  | 'unknown-attribute'
  | 'missing-attribute'
  | 'duplicate-attribute'
  | 'unknown-action'
  | 'wrong-tree'
  | 'missing-parameter'
  | 'extra-parameter'
  | 'translation-name'
  | 'translation-syntax'
  | 'missing-translation'
  | 'not-translated'
  | 'unreachable'
  | 'needless-lock'
  | 'or-precedence'
  | 'taken-literally'
  | 'unknown-goal'
  | 'unknown-reference'
  | 'unset-variable';

/** Lines and columns count from 1. A problem with a whole file stands at 1:1. */
export interface Place {
  file: string;
  line: number;
  column: number;
  /** The text of that line. */
  excerpt?: string;
}

export interface Diagnostic extends Place {
  severity: 'error' | 'warning';
  code: DiagnosticCode;
  message: string;
}

const MESSAGE_END = 500;

/** A message may quote content of any length. Its start has the cause, and its end the fix. */
function abridge(message: string): string {
  return message.length > 2 * MESSAGE_END ? `${message.slice(0, MESSAGE_END)}…${message.slice(-MESSAGE_END)}` : message;
}

/** Collects diagnostics. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  /** Those that are not listed too. */
  errorCount = 0;
  private readonly countsByFile = { error: new Map<string, number>(), warning: new Map<string, number>() };

  error(code: DiagnosticCode, place: Place, message: string): void {
    this.errorCount++;
    this.add('error', code, place, message);
  }

  warning(code: DiagnosticCode, place: Place, message: string): void {
    this.add('warning', code, place, message);
  }

  private add(severity: Diagnostic['severity'], code: DiagnosticCode, place: Place, message: string): void {
    const counts = this.countsByFile[severity];
    const count = counts.get(place.file) ?? 0;
    counts.set(place.file, count + 1);
    if (count < LIMITS.problems) this.diagnostics.push({ severity, code, ...place, message: abridge(message) });
    if (count !== LIMITS.problems) return;
    const rest = `This file has over ${formatCount(count)} ${severity}s, and the rest are not listed. Mend these first.`;
    this.diagnostics.push({ severity, code: 'too-many', ...place, message: rest });
  }
}

export function wholeFile(file: string): Place {
  return { file, line: 1, column: 1 };
}

export function formatPlace({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

const EXCERPT_REACH = 80;

/** A heading, then the source line with a caret under the column. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, code, message, excerpt, column } = diagnostic;
  const lines = [`${formatPlace(diagnostic)}: ${severity} ${code}: ${message}`];
  if (excerpt?.trim()) {
    const from = Math.max(0, column - 1 - EXCERPT_REACH);
    lines.push(`  ${excerpt.slice(from, column + EXCERPT_REACH)}`, `  ${' '.repeat(column - 1 - from)}^`);
  }
  // Content must not steer the terminal that shows it.
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ').trimEnd()).join('\n');
}

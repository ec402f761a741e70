/** What `odds` prints: `data` with `--json`, and otherwise `lines`. */
export interface Answer {
  data: unknown;
  lines: string[];
}

export function table(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column].length))) ?? [];
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd());
}

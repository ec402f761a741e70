export { type Diagnostic, formatDiagnostic } from './diagnostics.ts';
export { loadContent } from './load.ts';

import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createMessageConnection } from 'vscode-languageserver/node.js';
import { CLI } from '../support/cli.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Starts a language server and plays the editor's part over its standard input and output. */
export async function startEditor(folder: string, { command = [CLI, 'lsp', '--stdio'], isWorkspace = false } = {}) {
  const server = spawn(process.execPath, command, { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = new Promise((resolve) => server.on('exit', resolve));
  const connection = createMessageConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });
  const uriOf = (name) => (name.startsWith('untitled:') ? name : pathToFileURL(join(folder, name)).href);
  const nameOf = (uri) => (uri.startsWith('file:') ? relative(folder, fileURLToPath(uri)).replaceAll('\\', '/') : uri);
  const problems = {};
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
    problems[nameOf(uri)] = diagnostics;
  });
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: isWorkspace ? uriOf('.') : null,
    capabilities: {},
  });
  await connection.sendNotification('initialized', {});

  const versions = new Map();
  function write(name, text = readFileSync(join(folder, name), 'utf8')) {
    const textDocument = { uri: uriOf(name), version: (versions.get(name) ?? 0) + 1 };
    versions.set(name, textDocument.version);
    if (textDocument.version > 1)
      return connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
    const languageId = name.endsWith('.uriloc') ? 'uriloc' : 'uri';
    return connection.sendNotification('textDocument/didOpen', { textDocument: { ...textDocument, languageId, text } });
  }

  /** Types `marked` into the file, and asks at the place of its `|`. */
  async function ask(method, name, marked) {
    await write(name, marked.replace('|', ''));
    const lines = marked.split('|')[0].split(/\r\n?|\n/);
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    return connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, position });
  }

  return {
    connection,
    exited,
    problems,
    uriOf,
    write,
    ask,
    codes: (name) => problems[name]?.map(({ code }) => code),
    labels: async (name, marked) => (await ask('completion', name, marked)).map(({ label }) => label),
    hover: async (name, marked) => (await ask('hover', name, marked))?.contents.value,
    definitions: async (name, marked) =>
      (await ask('definition', name, marked)).map(({ uri, range }) => `${nameOf(uri)}:${range.start.line + 1}`),
  };
}

export const NPC = 'NPC\nname ada\nmodel a_f_y_hiker_01\nposition 1 2 3 4\n';

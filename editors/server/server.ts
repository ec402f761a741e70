import {
  createConnection,
  DiagnosticSeverity,
  DidChangeWatchedFilesNotification,
  type Diagnostic as Marker,
  Range,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic, Place } from '../../loader/diagnostics.ts';
import { readTokens } from '../../loader/uri/syntax/tokens.ts';
import { termsOf } from '../../systems/server/content/terms.ts';
import { SERVER_MODULES } from '../../systems/server/modules.ts';
import { complete } from './completion.ts';
import { lookUp } from './lookup.ts';
import { Workspace } from './workspace.ts';

/** How long typing must pause before the folder is checked. */
const PAUSE_MS = 120;
const SCRIPT = /\.uri(?:loc)?$/i;

/** The loader gives only where a thing starts, so this is the token there. */
function rangeAt({ line, column, excerpt = '' }: Place): Range {
  const [token] = readTokens(excerpt, 0, column - 1, () => {}).tokens;
  return Range.create(line - 1, column - 1, line - 1, token?.end ?? Math.max(excerpt.length, column - 1));
}

function toMarker(diagnostic: Diagnostic): Marker {
  const { code, message } = diagnostic;
  const severity = diagnostic.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  return { range: rangeAt(diagnostic), severity, code, source: 'tallgrass', message };
}

/** Speaks the Language Server Protocol on standard input and output, until the editor ends it. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(documents, termsOf(SERVER_MODULES));
  let marked: string[] = [];
  let timer: NodeJS.Timeout | undefined;
  let canWatch = false;

  function publish(): void {
    const markers = new Map([...marked, ...documents.keys()].map((uri): [string, Marker[]] => [uri, []]));
    for (const diagnostic of workspace.projects().flatMap(({ diagnostics }) => diagnostics)) {
      if (!SCRIPT.test(diagnostic.file)) continue;
      const uri = workspace.uriOf(diagnostic.file);
      if (!markers.has(uri)) markers.set(uri, []);
      markers.get(uri)?.push(toMarker(diagnostic));
    }
    marked = [...markers].flatMap(([uri, { length }]) => (length > 0 ? uri : []));
    for (const [uri, diagnostics] of markers)
      void connection.sendDiagnostics({ uri, version: documents.get(uri)?.version, diagnostics });
  }

  function refresh(): void {
    workspace.invalidate();
    clearTimeout(timer);
    timer = setTimeout(publish, PAUSE_MS);
  }

  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    workspace.setFolders(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
    canWatch = Boolean(capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration);
    return {
      serverInfo: { name: 'tallgrass' },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        completionProvider: { triggerCharacters: ['.', '$', '='] },
        hoverProvider: true,
        definitionProvider: true,
      },
    };
  });
  connection.onInitialized(() => {
    const watchers = [{ globPattern: '**/*.{uri,uriloc,json,js}' }];
    // If the editor refuses, files on disk are still read again at each edit.
    if (canWatch) connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
  });
  connection.onDidChangeWatchedFiles(refresh);
  documents.onDidChangeContent(refresh);
  documents.onDidSave(refresh);
  documents.onDidClose(refresh);

  connection.onCompletion(({ textDocument, position }) => {
    const located = workspace.locate(textDocument.uri, position);
    return located ? complete(...located) : [];
  });
  connection.onHover(({ textDocument, position }) => {
    const located = workspace.locate(textDocument.uri, position);
    const found = located && lookUp(...located);
    if (!found) return null;
    const range = Range.create(position.line, found.start, position.line, found.end);
    return { range, contents: { kind: 'markdown', value: found.markdown } };
  });
  connection.onDefinition(({ textDocument, position }) => {
    const located = workspace.locate(textDocument.uri, position);
    const places = (located && lookUp(...located)?.places) ?? [];
    return places.map((place) => ({ uri: workspace.uriOf(place.file), range: rangeAt(place) }));
  });

  documents.listen(connection);
  connection.listen();
}

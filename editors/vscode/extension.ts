import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node.js';

export async function activate(context: ExtensionContext): Promise<void> {
  // A module runs on VS Code's own Node, so an author installs nothing else.
  const server = { module: context.asAbsolutePath('server.js'), transport: TransportKind.stdio };
  const client = new LanguageClient('tallgrass', 'Tallgrass', server, {
    documentSelector: [
      { scheme: 'file', language: 'uri' },
      { scheme: 'untitled', language: 'uri' },
      { scheme: 'file', language: 'uriloc' },
    ],
  });
  context.subscriptions.push(client);
  await client.start();
}

import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Position, TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { kindOf } from '../../loader/kinds.ts';
import type { Terms } from '../../loader/terms.ts';
import { familyOf } from '../../loader/uri/syntax/translations.ts';
import type { Cursor } from './cursor.ts';
import { contentAround } from './folder.ts';
import { type OpenFile, Project } from './project.ts';

interface Opened extends OpenFile {
  uri: string;
  /** Absent for a file on its own, which is read with its translations only. */
  folder?: string;
  /** The same for the files of one project. */
  root: string;
}

/** The open files, and a project for each content folder that they are in. */
export class Workspace {
  private folders: string[] = [];
  private opened: Opened[] | undefined;
  private readonly loaded = new Map<string, Project>();

  constructor(
    private readonly documents: TextDocuments<TextDocument>,
    private readonly terms: Required<Terms>,
  ) {}

  setFolders(uris: readonly string[]): void {
    this.folders = uris.filter((uri) => uri.startsWith('file:')).map((uri) => resolve(fileURLToPath(uri)));
  }

  /** Projects are read again when they are next asked for. */
  invalidate(): void {
    this.opened = undefined;
    this.loaded.clear();
  }

  projects(): Project[] {
    return [...new Set(this.openFiles().map(({ root }) => root))].map((root) => this.projectAt(root));
  }

  /** An open file keeps the spelling that the editor gave it. */
  uriOf(file: string): string {
    return this.openFiles().find((open) => open.file === file)?.uri ?? pathToFileURL(file).href;
  }

  locate(uri: string, { line, character }: Position): [Cursor, Project] | undefined {
    const open = this.openFiles().find((each) => each.uri === uri);
    if (!open || (open.kind !== 'scripts' && open.kind !== 'translations')) return undefined;
    const text = open.text.split(/\r\n?|\n/)[line] ?? '';
    const cursor = { file: open.file, isTranslation: open.kind === 'translations', line, character, text };
    return [cursor, this.projectAt(open.root)];
  }

  private openFiles(): Opened[] {
    this.opened ??= this.documents.all().flatMap((document): Opened | [] => {
      const { uri, languageId } = document;
      const text = document.getText();
      if (!uri.startsWith('file:')) {
        // A buffer with no file yet stands alone, under a name that no folder holds.
        const file = `${encodeURIComponent(uri)}.uri`;
        return languageId === 'uri' ? { uri, text, file, root: file, kind: 'scripts' } : [];
      }
      const file = fileURLToPath(uri);
      const kind = kindOf(file);
      const folder = contentAround(file, this.folders);
      return kind ? { uri, text, file, kind, folder, root: folder ?? familyOf(file) } : [];
    });
    return this.opened;
  }

  private projectAt(root: string): Project {
    const open = this.openFiles().filter((each) => each.root === root);
    const paths = open.map(({ folder, file }) => folder ?? file);
    const project = this.loaded.get(root) ?? new Project(paths, open, this.terms);
    this.loaded.set(root, project);
    return project;
  }
}

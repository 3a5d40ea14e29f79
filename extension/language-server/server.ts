import {
  CodeActionKind,
  TextDocuments,
  TextDocumentSyncKind,
  type CodeAction,
  type CodeActionParams,
  type Connection,
  type Position,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Userland } from '../../machine';
import { buildSettingsFor, foldersOf } from './build-settings';
import { complete, TRIGGER_CHARACTERS } from './completion/complete';
import { ownHeaders } from './completion/own-headers';
import { Languages, type ListFolder } from './headers';
import { hoverAt } from './hover';
import { Library } from './library';
import { serveManual } from './manual-requests';
import { definitionAt, symbolsOf } from './navigation';
import { problemsOf, type QuickFix } from './problems';
import { DEFAULT_SETTINGS, type InitializationOptions, type Settings } from './protocol';
import { signatureHelpAt } from './signature-help';
import type { Understanding } from './understanding';
import { Workspace } from './workspace';

export interface ServerEnvironment {
  userland(): Promise<Userland>;
  readFile(uri: string): Promise<Uint8Array | undefined>;
  /** Without it, only its own text shows that a header is C++. */
  readonly listFolder?: ListFolder;
}

const TYPING_PAUSE_MILLISECONDS = 40;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: true,
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

function codeActions(
  { textDocument, context }: CodeActionParams,
  problems: ReturnType<typeof problemsOf>,
): CodeAction[] {
  // Not every client hands `data` back, so the fix is taken from the problem as it is now.
  const asked = problems.filter(({ message, range }) =>
    context.diagnostics.some((each) => each.message === message && each.range.start.line === range.start.line),
  );
  const actions = asked.flatMap((problem) => {
    const fix = problem.data as QuickFix | undefined;
    return fix
      ? [
          {
            title: fix.title,
            kind: CodeActionKind.QuickFix,
            isPreferred: true,
            diagnostics: [problem],
            edit: { changes: { [textDocument.uri]: fix.edits } },
          },
        ]
      : [];
  });
  return [...new Map(actions.map((action) => [action.title, action])).values()];
}

export function serve(connection: Connection, environment: ServerEnvironment): void {
  const documents = new TextDocuments(TextDocument);
  const languages = new Languages(environment.listFolder);
  let settings = DEFAULT_SETTINGS;
  let library: Library;
  let workspace: Workspace;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const understand = (document: TextDocument): Promise<Understanding> =>
    workspace.understand(document, buildSettingsFor(document.uri, settings));
  const problemsIn = (understanding: Understanding): ReturnType<typeof problemsOf> => {
    const { compilerArgs } = buildSettingsFor(understanding.document.uri, settings);
    return problemsOf(understanding, library, { ...settings, compilerArgs });
  };
  const publish = async (document: TextDocument): Promise<void> => {
    if (!(await languages.isC(document))) return connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
    const understanding = await understand(document);
    if (documents.get(document.uri)?.version !== understanding.version) return;
    await connection.sendDiagnostics({
      uri: document.uri,
      version: understanding.version,
      diagnostics: problemsIn(understanding),
    });
  };
  const changed = (affected: () => TextDocument[], filesToo: boolean): void => {
    workspace.forget(filesToo);
    if (filesToo) languages.forget();
    clearTimeout(timer);
    timer = setTimeout(
      () =>
        affected().forEach((document) =>
          publish(document).catch((error: Error) => connection.console.error(error.message)),
        ),
      TYPING_PAUSE_MILLISECONDS,
    );
  };
  const feature =
    <Answer>(
      name: keyof Settings,
      answer: (offset: number, understanding: Understanding, library: Library) => Answer | undefined,
    ) =>
    async ({
      textDocument,
      position,
    }: {
      textDocument: TextDocumentIdentifier;
      position?: Position;
    }): Promise<Answer | null> => {
      const document = settings[name] ? documents.get(textDocument.uri) : undefined;
      if (document && !(await languages.isC(document))) return null;
      const offset = document && position ? document.offsetAt(position) : 0;
      return (document && answer(offset, await understand(document), library)) ?? null;
    };

  connection.onInitialize(async (parameters) => {
    const options = (parameters.initializationOptions ?? {}) as InitializationOptions;
    const userland = await environment.userland();
    settings = { ...settings, folders: foldersOf(parameters), ...options.settings };
    library = new Library(userland, options.isSysglass === true);
    workspace = new Workspace(documents, userland, (uri) => environment.readFile(uri));
    return { capabilities: CAPABILITIES, serverInfo: { name: 'sysglass' } };
  });
  connection.onDidChangeConfiguration((change: { settings?: { sysglass?: Partial<Settings> } }) => {
    settings = { ...DEFAULT_SETTINGS, folders: settings.folders, ...change.settings?.sysglass };
    changed(() => documents.all(), true);
  });
  connection.onDidChangeWatchedFiles(() => changed(() => documents.all(), true));
  const edited = new Set<TextDocument>();
  documents.onDidChangeContent(({ document }) => {
    for (const each of document.uri.endsWith('.h') ? documents.all() : [document]) edited.add(each);
    changed(() => [...edited].filter((each) => edited.delete(each)), false);
  });
  documents.onDidSave(() => changed(() => documents.all(), true));
  documents.onDidClose(({ document }) => connection.sendDiagnostics({ uri: document.uri, diagnostics: [] }));

  connection.onHover(feature('hover', hoverAt));
  connection.onSignatureHelp(feature('signatureHelp', signatureHelpAt));
  connection.onCompletion(async (request, cancellation) => {
    // Keys can come faster than a long file is read, and then only the last one's answer is wanted.
    if (cancellation.isCancellationRequested) return null;
    const document = settings.completion ? documents.get(request.textDocument.uri) : undefined;
    if (!document || !(await languages.isC(document))) return null;
    const build = buildSettingsFor(document.uri, settings);
    return complete(request, document, library, {
      understand: (cut) => workspace.analyse(cut, build, true),
      headersUnder: (prefix) => ownHeaders(document.uri, prefix, build, environment.listFolder),
    });
  });
  connection.onDefinition(feature('navigation', definitionAt));
  connection.onDocumentSymbol(feature('navigation', (_offset, understanding) => symbolsOf(understanding)));
  connection.onCodeAction(async (request) => {
    const document = documents.get(request.textDocument.uri);
    const isOurs = document && (await languages.isC(document));
    return isOurs ? codeActions(request, problemsIn(await understand(document))) : [];
  });
  serveManual(connection, () => library);
  documents.listen(connection);
  connection.listen();
}

import * as vscode from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';
import { toByteString } from '../../common';
import {
  HEADER_SCHEME,
  OPEN_MANUAL,
  Request,
  type InitializationOptions,
  type Settings,
} from '../language-server/protocol';
import { C_DOCUMENTS } from './documents';

/** Each host starts the server in its own way. */
export type CreateClient = (extension: vscode.Uri, options: LanguageClientOptions) => Promise<BaseLanguageClient>;

const NEIGHBOURS = ['ms-vscode.cpptools', 'llvm-vs-code-extensions.vscode-clangd', 'ccls-project.ccls'];
const MAX_HEADER_BYTES = 4 << 20;

function currentSettings(): Settings {
  const configuration = vscode.workspace.getConfiguration('sysglass');
  const isOn = (name: string): boolean => configuration.get(`language.${name}`) !== false;
  const diagnostics = configuration.get('language.diagnostics');
  return {
    hover: isOn('hover'),
    unixWarnings: isOn('unixWarnings'),
    completion: isOn('completion'),
    signatureHelp: isOn('signatureHelp'),
    navigation: isOn('navigation'),
    diagnostics: diagnostics !== 'off',
    hasNeighbour: diagnostics !== 'on' && NEIGHBOURS.some((id) => vscode.extensions.getExtension(id)),
    compilerArgs: configuration.get('compilerArgs') ?? [],
    folders: (vscode.workspace.workspaceFolders ?? []).map(({ uri, name }) => ({
      uri: uri.toString(),
      name,
      compilerArgs: vscode.workspace.getConfiguration('sysglass', uri).get('compilerArgs'),
    })),
  };
}

/** In Restricted Mode an `#include` reads nothing outside the workspace, and follows no link that might lead there. */
async function mayRead(file: vscode.Uri): Promise<boolean> {
  if (vscode.workspace.isTrusted) return true;
  const root = vscode.workspace.getWorkspaceFolder(file)?.uri.path;
  for (let step = file; root !== undefined && step.path.length > root.length; step = vscode.Uri.joinPath(step, '..')) {
    if ((await vscode.workspace.fs.stat(step)).type & vscode.FileType.SymbolicLink) return false;
  }
  return root !== undefined;
}

async function readForServer({ uri }: { uri: string }): Promise<string | null> {
  const file = vscode.Uri.parse(uri);
  try {
    const { type, size } = await vscode.workspace.fs.stat(file);
    return type & vscode.FileType.File && size <= MAX_HEADER_BYTES && (await mayRead(file))
      ? toByteString(await vscode.workspace.fs.readFile(file))
      : null;
  } catch {
    return null;
  }
}

async function listForServer({ uri }: { uri: string }): Promise<string[]> {
  const folder = vscode.Uri.parse(uri);
  try {
    return (await mayRead(folder)) ? (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name) : [];
  } catch {
    return [];
  }
}

/** The language server, which starts when the first C file is opened or the first page is asked for. */
export class LanguageService {
  private starting?: Promise<BaseLanguageClient>;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly createClient: CreateClient,
  ) {
    const startFor = (document: vscode.TextDocument): unknown =>
      vscode.languages.match(C_DOCUMENTS, document) > 0 && this.client();
    const tellSettings = async (): Promise<unknown> =>
      (await this.starting)?.sendNotification('workspace/didChangeConfiguration', {
        settings: { sysglass: currentSettings() },
      });
    context.subscriptions.push(
      vscode.workspace.onDidOpenTextDocument(startFor),
      vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('sysglass') && tellSettings()),
      vscode.workspace.onDidGrantWorkspaceTrust(tellSettings),
      vscode.workspace.onDidChangeWorkspaceFolders(tellSettings),
      vscode.extensions.onDidChange(tellSettings),
      vscode.workspace.registerTextDocumentContentProvider(HEADER_SCHEME, {
        provideTextDocumentContent: ({ path }) => this.request<string | null>(Request.headerText, { path }),
      }),
    );
    vscode.workspace.textDocuments.forEach(startFor);
  }

  async request<Answer>(method: string, parameters: object = {}): Promise<Answer> {
    return (await this.client()).sendRequest<Answer>(method, parameters);
  }

  private client(): Promise<BaseLanguageClient> {
    return (this.starting ??= this.start());
  }

  private async start(): Promise<BaseLanguageClient> {
    const headers = vscode.workspace.createFileSystemWatcher('**/*.h');
    const client = await this.createClient(this.context.extensionUri, {
      documentSelector: C_DOCUMENTS,
      initializationOptions: { settings: currentSettings(), isSysglass: true } satisfies InitializationOptions,
      synchronize: { fileEvents: headers },
      markdown: { isTrusted: { enabledCommands: [OPEN_MANUAL] } },
    });
    client.onRequest(Request.readFile, readForServer);
    client.onRequest(Request.listFolder, listForServer);
    this.context.subscriptions.push(headers, client);
    await client.start();
    return client;
  }
}

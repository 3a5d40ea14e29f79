import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import type { FromPanel, Snapshot, Tab, ToPanel } from '../../media/protocol';
import { asPlainText, registerCommands } from '../commands/command';
import type { Sessions } from '../debug/sessions';
import { OPEN_MANUAL } from '../language-server/protocol';
import { exportTrace, goToRow, revealSite, saveAs } from './actions';
import { PanelModel } from './model';

const COMMANDS: Record<string, Tab> = {
  showDescriptors: 'descriptors',
  showInodes: 'inodes',
  showLocks: 'locks',
  showSharedMemory: 'memory',
  showProcesses: 'processes',
  showTrace: 'trace',
};
const STATES = ['state', 'previous'] as const;

function title(): string {
  return textOf(message('panel.title'));
}

function pageFor(webview: vscode.Webview, dist: vscode.Uri): string {
  const file = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, name)).toString();
  const nonce = crypto.randomUUID();
  const policy = `default-src 'none'; style-src ${webview.cspSource}; font-src data:; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html><html lang="en"><head><meta charset="UTF-8"><title>${title()}</title>
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" href="${file('panels.css')}"></head>
<body><script nonce="${nonce}" src="${file('panels.js')}"></script></body></html>`;
}

/** The webviews that draw the kernel. They share one model, so a selection in one shows in all. */
class Panels {
  private readonly open = new Set<vscode.WebviewPanel>();
  /** What each panel has been sent since it became ready. */
  private readonly told = new WeakMap<vscode.WebviewPanel, Snapshot>();
  /** A page that is still loading misses a change of tab, so it is told again when it is ready. */
  private readonly wantedTabs = new WeakMap<vscode.WebviewPanel, Tab>();
  private readonly model: PanelModel;
  private folder?: vscode.Uri;

  constructor(
    private readonly extension: vscode.Uri,
    sessions: Sessions,
  ) {
    this.model = new PanelModel(sessions);
    this.model.onDidChange((part) => {
      const folder = this.model.session?.workingFolder;
      this.folder = folder ? vscode.Uri.from(folder) : this.folder;
      for (const panel of this.open) this.tell(panel, part);
    });
  }

  private post({ webview }: vscode.WebviewPanel, message: ToPanel): void {
    void webview.postMessage(message);
  }

  private tell(panel: vscode.WebviewPanel, part: 'snapshot' | 'selection'): void {
    const { snapshot, selection } = this.model;
    if (part === 'selection') return this.post(panel, { type: part, selection });
    const last = this.told.get(panel);
    const keeps = snapshot.previous && STATES.find((name) => last?.[name] === snapshot.previous);
    this.told.set(panel, snapshot);
    this.post(panel, { type: part, snapshot: keeps ? { ...snapshot, previous: undefined } : snapshot, keeps });
  }

  show(tab?: Tab): void {
    const [first] = this.open;
    if (!first) return this.create(tab, vscode.ViewColumn.Beside);
    first.reveal(undefined, true);
    this.turnTo(first, tab);
  }

  private turnTo(panel: vscode.WebviewPanel, tab: Tab | undefined): void {
    if (!tab) return;
    this.wantedTabs.set(panel, tab);
    this.post(panel, { type: 'tab', tab });
  }

  private create(tab: Tab | undefined, viewColumn: vscode.ViewColumn): void {
    const dist = vscode.Uri.joinPath(this.extension, 'dist');
    const options = { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [dist] };
    const panel = vscode.window.createWebviewPanel(
      'sysglass.kernel',
      title(),
      { viewColumn, preserveFocus: true },
      options,
    );
    panel.webview.html = pageFor(panel.webview, dist);
    panel.webview.onDidReceiveMessage((message: FromPanel) => {
      this.obey(panel, message).catch((error: Error) => vscode.window.showErrorMessage(asPlainText(error.message)));
    });
    panel.onDidDispose(() => {
      this.open.delete(panel);
      this.model.isWatched = this.open.size > 0;
    });
    this.open.add(panel);
    this.turnTo(panel, tab);
    this.model.isWatched = true;
    this.model.refresh();
  }

  private async obey(panel: vscode.WebviewPanel, message: FromPanel): Promise<unknown> {
    const { model } = this;
    switch (message.type) {
      case 'ready':
        this.told.delete(panel);
        this.turnTo(panel, this.wantedTabs.get(panel));
        this.tell(panel, 'selection');
        return this.tell(panel, 'snapshot');
      case 'select':
        return model.select(message.selection);
      case 'request':
        return model.ask(message.request);
      case 'rows':
        return model.rows(message.start, message.count, message.filter).then(
          (page) => this.post(panel, { type: 'rows', id: message.id, page }),
          (error: Error) =>
            this.post(panel, {
              type: 'rows',
              id: message.id,
              page: { total: 0, start: 0, rows: [] },
              error: error.message,
            }),
        );
      case 'goTo':
        return goToRow(model, message.row);
      case 'reveal':
        return revealSite(this.folder, message.site);
      case 'manual':
        return vscode.commands.executeCommand(OPEN_MANUAL, message.name);
      case 'detach':
        return this.create(message.tab, vscode.ViewColumn.Beside);
      case 'saveSvg':
        return saveAs(`${message.tab}.svg`, message.svg);
      case 'export':
        return exportTrace(model, message.format, message.filter);
    }
  }
}

export function registerPanels(context: vscode.ExtensionContext, sessions: Sessions): void {
  const panels = new Panels(context.extensionUri, sessions);
  registerCommands(
    context,
    Object.fromEntries(Object.entries(COMMANDS).map(([name, tab]) => [name, async () => panels.show(tab)])),
  );
  context.subscriptions.push(
    sessions.onDidStart(({ debugSession }) => {
      if (!debugSession.configuration.noDebug && vscode.workspace.getConfiguration('sysglass').get('openPanels'))
        panels.show();
    }),
  );
}

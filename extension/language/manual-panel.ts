import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import type { FromManual, ShowPage } from '../../media/manual/protocol';
import { OPEN_EXAMPLE, OPEN_MANUAL } from '../language-server/protocol';

export const OPEN_HOST_MANUAL = 'sysglass.openHostManual';

export interface RenderedPage {
  readonly title: string;
  readonly html: string;
  /** The text of the host's own page on the subject. */
  readonly hostText?: string;
}

interface Visit extends RenderedPage {
  readonly id: number;
  scroll?: number;
}

const STYLE = `
body { max-width: 50em; padding: 0 1.5em 2em; line-height: 1.5; }
nav { position: sticky; top: 0; display: flex; gap: 0.5em; padding: 0.5em 0; background: var(--vscode-editor-background); }
button { padding: 0.2em 0.8em; font: inherit; cursor: pointer; border-radius: 2px;
  border: 1px solid var(--vscode-button-border, var(--vscode-panel-border));
  color: var(--vscode-button-secondaryForeground); background: var(--vscode-button-secondaryBackground); }
button:disabled { opacity: 0.4; cursor: default; }
h1 { font-size: 1.4em; }
h2 { font-size: 1.1em; margin-top: 1.5em; border-bottom: 1px solid var(--vscode-panel-border); }
pre { padding: 0.8em; background: var(--vscode-textCodeBlock-background); white-space: pre-wrap; }
pre code { padding: 0; background: none; color: var(--vscode-foreground); }
ul { padding-left: 1.3em; }
#asked { background: var(--vscode-editor-findMatchHighlightBackground); outline: 1px dotted var(--vscode-contrastActiveBorder, transparent); }`;

function frameFor(script: vscode.Uri): string {
  const nonce = crypto.randomUUID();
  const buttons = (['back', 'forward', 'search'] as const).map(
    (id) => `<button id="${id}">${textOf(message(`manual.${id}`))}</button>`,
  );
  return `<!DOCTYPE html><html lang="en"><head><meta charset="UTF-8"><title>${textOf(message('manual.title'))}</title>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<style nonce="${nonce}">${STYLE}</style></head><body><nav>${buttons.join('')}</nav><main></main>
<script nonce="${nonce}" src="${script.toString()}"></script></body></html>`;
}

/** One panel beside the editor, with a history like a browser's. */
export class ManualPanel {
  private panel?: vscode.WebviewPanel;
  private visits: Visit[] = [];
  private position = -1;
  private lastId = 0;

  constructor(private readonly extension: vscode.Uri) {}

  get current(): RenderedPage | undefined {
    return this.visits[this.position];
  }

  open(page: RenderedPage): void {
    // Asking again for what is shown goes to its place again, and adds no step.
    const kept = this.current?.html === page.html ? this.position : this.position + 1;
    this.visits = [...this.visits.slice(0, kept), { ...page, id: ++this.lastId }];
    this.panel ??= this.create();
    this.goTo(kept);
    this.panel.reveal(undefined, true);
  }

  private goTo(position: number): void {
    const visit = this.visits[position] as Visit | undefined;
    if (!visit || !this.panel) return;
    this.position = position;
    this.panel.title = visit.title;
    void this.panel.webview.postMessage({
      visit: visit.id,
      html: visit.html,
      scroll: visit.scroll,
      canGoBack: position > 0,
      canGoForward: position < this.visits.length - 1,
    } satisfies ShowPage);
  }

  private receive(said: FromManual): void {
    switch (said.type) {
      case 'ready':
        return this.goTo(this.position);
      case 'back':
        return this.goTo(this.position - 1);
      case 'forward':
        return this.goTo(this.position + 1);
      case 'search':
        return void vscode.commands.executeCommand(OPEN_MANUAL);
      case 'scrolled': {
        const visit = this.visits.find(({ id }) => id === said.visit);
        if (visit) visit.scroll = said.scroll;
      }
    }
  }

  private create(): vscode.WebviewPanel {
    const dist = vscode.Uri.joinPath(this.extension, 'dist');
    const panel = vscode.window.createWebviewPanel(
      'sysglass.manual',
      textOf(message('manual.title')),
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      {
        enableScripts: true,
        enableFindWidget: true,
        retainContextWhenHidden: true,
        enableCommandUris: [OPEN_MANUAL, OPEN_EXAMPLE, OPEN_HOST_MANUAL],
        localResourceRoots: [dist],
      },
    );
    panel.webview.onDidReceiveMessage((said: FromManual) => this.receive(said));
    panel.webview.html = frameFor(panel.webview.asWebviewUri(vscode.Uri.joinPath(dist, 'manual-page.js')));
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.visits = [];
      this.position = -1;
    });
    return panel;
  }
}

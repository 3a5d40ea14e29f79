import * as vscode from 'vscode';
import type { Commands } from '../commands/command';
import {
  commandLink,
  OPEN_EXAMPLE,
  OPEN_MANUAL,
  Request,
  type ManualPage,
  type ManualTopic,
} from '../language-server/protocol';
import type { LanguageService } from './client';

/** The text of the host's own manual page, where it has one. */
export type HostPage = (name: string, section: string) => Promise<string | undefined>;

const OPEN_HOST_MANUAL = 'sysglass.openHostManual';
const STYLE = `
body { max-width: 50em; padding: 0 1.5em 2em; line-height: 1.5; }
h1 { font-size: 1.4em; }
h2 { font-size: 1.1em; margin-top: 1.5em; border-bottom: 1px solid var(--vscode-panel-border); }
pre { padding: 0.8em; background: var(--vscode-textCodeBlock-background); white-space: pre-wrap; }
pre code { padding: 0; background: none; color: var(--vscode-foreground); }
ul { padding-left: 1.3em; }`;

async function pageAsHtml(markdown: string): Promise<string> {
  const { default: MarkdownIt } = await import('markdown-it');
  const nonce = crypto.randomUUID();
  return `<!DOCTYPE html><html lang="en"><head><meta charset="UTF-8"><title>Manual</title>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'">
<style nonce="${nonce}">${STYLE}</style></head><body><main>${new MarkdownIt().render(markdown)}</main></body></html>`;
}

async function pickTopic(language: LanguageService): Promise<string | undefined> {
  const topics = await language.request<ManualTopic[]>(Request.manualIndex);
  const choices = topics.map(({ name, page, summary }) => ({ label: name, description: `${page}  ${summary}` }));
  return (
    await vscode.window.showQuickPick(choices, {
      placeHolder: 'A function, flag, errno, signal or type',
      matchOnDescription: true,
    })
  )?.label;
}

/** Shows full pages in one panel beside the editor. */
export function manualCommands(language: LanguageService, hostPage?: HostPage): Commands {
  let panel: vscode.WebviewPanel | undefined;
  let hostText: string | undefined;

  const openPanel = (): vscode.WebviewPanel => {
    const options = { enableFindWidget: true, enableCommandUris: [OPEN_MANUAL, OPEN_EXAMPLE, OPEN_HOST_MANUAL] };
    const opened = vscode.window.createWebviewPanel(
      'sysglass.manual',
      'Manual',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      options,
    );
    opened.onDidDispose(() => (panel = undefined));
    return opened;
  };

  return {
    async openManual(wanted) {
      const name = typeof wanted === 'string' ? wanted : await pickTopic(language);
      if (name === undefined) return;
      const page = await language.request<ManualPage | null>(Request.manualPage, { name });
      if (!page) throw new Error(`There is no manual page for ${name}.`);
      hostText = await hostPage?.(page.title, page.section);
      const offer = hostText
        ? `\n\n[Show this computer's own page for ${page.title}](${commandLink(OPEN_HOST_MANUAL, page.title)})`
        : '';
      const html = await pageAsHtml(page.markdown + offer);
      panel ??= openPanel();
      panel.title = `${page.title}(${page.section})`;
      panel.webview.html = html;
      panel.reveal(undefined, true);
    },
    async openHostManual() {
      if (hostText)
        await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content: hostText }));
    },
  };
}

import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import type { Commands } from '../commands/command';
import { commandLink, Request, type ManualPage, type ManualTopic } from '../language-server/protocol';
import type { LanguageService } from './client';
import { ManualPanel, OPEN_HOST_MANUAL } from './manual-panel';

/** The text of the host's own manual page, where it has one. */
export type HostPage = (name: string, section: string) => Promise<string | undefined>;

type Choice = vscode.QuickPickItem & { readonly topic: ManualTopic };

/** The list item that starts at `askedLine` gets the id that the webview scrolls to. */
async function asHtml(markdown: string, askedLine: number | undefined): Promise<string> {
  const { default: MarkdownIt } = await import('markdown-it');
  const parser = new MarkdownIt();
  const tokens = parser.parse(markdown, {});
  tokens.find(({ type, map }) => type === 'list_item_open' && map?.[0] === askedLine)?.attrSet('id', 'asked');
  return parser.renderer.render(tokens, parser.options, {});
}

async function choicesFor(query: string, language: LanguageService): Promise<Choice[]> {
  const request = query.trim() === '' ? Request.manualIndex : Request.manualSearch;
  const topics = await language.request<ManualTopic[]>(request, { query });
  return topics.map((topic) => ({
    topic,
    label: topic.name,
    description: `${topic.page}  ${topic.summary}`,
    alwaysShow: true,
  }));
}

function pickTopic(language: LanguageService): Promise<ManualTopic | undefined> {
  const picker = vscode.window.createQuickPick<Choice>();
  picker.placeholder = textOf(message('manual.searchPrompt'));
  return new Promise<ManualTopic | undefined>((resolve, reject) => {
    let pending: Promise<Choice[]> | undefined;
    const search = async (query: string): Promise<void> => {
      const asked = (pending = choicesFor(query, language));
      picker.busy = true;
      const choices = await asked;
      if (pending !== asked) return;
      pending = undefined;
      picker.busy = false;
      picker.items = choices;
    };
    picker.onDidChangeValue((query) => search(query).catch(reject));
    picker.onDidAccept(async () => {
      // Enter may come before the answer to what was typed.
      const choice = (pending ? await pending : picker.selectedItems).at(0);
      if (choice) resolve(choice.topic);
    });
    picker.onDidHide(() => resolve(undefined));
    picker.show();
    search('').catch(reject);
  }).finally(() => picker.dispose());
}

export function manualCommands(extension: vscode.Uri, language: LanguageService, hostPage?: HostPage): Commands {
  const panel = new ManualPanel(extension);
  return {
    async openManual(name, id) {
      const wanted = typeof name === 'string' ? { name, page: id } : await pickTopic(language);
      if (!wanted) return;
      const page = await language.request<ManualPage | null>(Request.manualPage, wanted);
      if (!page) throw new Error(textOf(message('manual.noPage', { name: wanted.name })));
      const { title, section, markdown, line } = page;
      const hostText = await hostPage?.(title, section);
      const label = textOf(message('manual.hostPage', { title }));
      const offer = hostText ? `\n\n[${label}](${commandLink(OPEN_HOST_MANUAL, title)})` : '';
      panel.open({ title: `${title}(${section})`, html: await asHtml(markdown + offer, line), hostText });
    },
    async openHostManual() {
      const content = panel.current?.hostText;
      if (content) await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }));
    },
  };
}

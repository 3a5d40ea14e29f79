import type { Connection } from 'vscode-languageserver';
import { idOf, lineDefining, ManualSearch, pageAsMarkdown, type Topic } from '../../machine';
import type { Library } from './library';
import { commandLink, OPEN_EXAMPLE, OPEN_MANUAL, Request, type ManualPage, type ManualTopic } from './protocol';

function topicOf({ name, page, summary }: Topic): ManualTopic {
  return { name, page: idOf(page), summary };
}

/** Answers what the extension asks in order to show full pages and headers. */
export function serveManual(connection: Connection, library: () => Library): void {
  connection.onRequest(
    Request.manualPage,
    ({ name, section, page: id }: { name: string; section?: string; page?: string }): ManualPage | null => {
      const { manual, declarations } = library();
      const page = manual.pages.find((each) => idOf(each) === id) ?? manual.page(name, section);
      const links = {
        page: (other: string) => commandLink(OPEN_MANUAL, other),
        example: (file: string) => commandLink(OPEN_EXAMPLE, file),
      };
      if (!page) return null;
      const markdown = pageAsMarkdown(page, manual, declarations, links);
      return { title: page.title, section: page.section, markdown, line: lineDefining(name, page, markdown) };
    },
  );
  connection.onRequest(Request.manualIndex, (): ManualTopic[] => {
    const { manual } = library();
    const names = new Set([...manual.pages.map(({ title }) => title), ...manual.names]);
    return [...names].map((name) => topicOf(manual.topic(name)!));
  });
  let search: ManualSearch | undefined;
  connection.onRequest(Request.manualSearch, ({ query }: { query: string }): ManualTopic[] =>
    (search ??= new ManualSearch(library().manual)).find(query).map(topicOf),
  );
  connection.onRequest(Request.errnoCause, ({ name, errno }: { name: string; errno: string }) => {
    const { manual } = library();
    return manual.remark(name, 'Errors', errno) ?? manual.entry(errno)?.text ?? null;
  });
  connection.onRequest(
    Request.headerText,
    ({ path }: { path: string }) => library().userland.header(path)?.text ?? null,
  );
}

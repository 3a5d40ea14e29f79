import type { Connection } from 'vscode-languageserver';
import { pageAsMarkdown } from '../../machine';
import type { Library } from './library';
import { commandLink, OPEN_EXAMPLE, OPEN_MANUAL, Request, type ManualPage, type ManualTopic } from './protocol';

/** Answers what the extension asks in order to show full pages and headers. */
export function serveManual(connection: Connection, library: () => Library): void {
  connection.onRequest(
    Request.manualPage,
    ({ name, section }: { name: string; section?: string }): ManualPage | null => {
      const { manual, declarations } = library();
      const page = manual.page(name, section);
      const links = {
        page: (other: string) => commandLink(OPEN_MANUAL, other),
        example: (file: string) => commandLink(OPEN_EXAMPLE, file),
      };
      return page
        ? { title: page.title, section: page.section, markdown: pageAsMarkdown(page, manual, declarations, links) }
        : null;
    },
  );
  connection.onRequest(Request.manualIndex, (): ManualTopic[] => {
    const { manual } = library();
    return [...new Set([...manual.pages.map(({ title }) => title), ...manual.names])].map((name) => {
      const { title, section, summary } = manual.page(name)!;
      return { name, page: `${title}(${section})`, summary: manual.entry(name)?.text.replaceAll('`', '') ?? summary };
    });
  });
  connection.onRequest(Request.errnoCause, ({ name, errno }: { name: string; errno: string }) => {
    const { manual } = library();
    return manual.remark(name, 'Errors', errno) ?? manual.entry(errno)?.text ?? null;
  });
  connection.onRequest(
    Request.headerText,
    ({ path }: { path: string }) => library().userland.header(path)?.text ?? null,
  );
}

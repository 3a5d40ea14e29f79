import { readdir, readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { loadUserland } from './launch';

export function addLspCommand(program: Command): void {
  program
    .command('lsp')
    .description('serve the Language Server Protocol on standard input and output')
    .option('--stdio', 'accepted, since editors pass it')
    .option('--clientProcessId <pid>', 'end when that process does')
    .action(async () => {
      if (HAS_SERVERS) {
        const { createConnection } = await import('vscode-languageserver/node');
        const { serve } = await import('../extension/language-server');
        serve(createConnection(process.stdin, process.stdout), {
          userland: async () => loadUserland(),
          readFile: async (uri) =>
            uri.startsWith('file:') ? readFile(fileURLToPath(uri)).catch(() => undefined) : undefined,
          listFolder: async (uri) => (uri.startsWith('file:') ? readdir(fileURLToPath(uri)).catch(() => []) : []),
        });
        // The connection ends the process when the client asks it to.
        await new Promise(() => undefined);
      }
    });
}

import type { Connection } from 'vscode-languageserver';
import { toBytes } from '../../common';
import { Userland } from '../../machine';
import { Request } from './protocol';
import { serve } from './server';

/**
 * The extension reads the user's files for the server, since only it can reach a virtual workspace and knows what is
 * trusted.
 */
export function serveExtension(connection: Connection, userlandBytes: () => Promise<Uint8Array>): void {
  serve(connection, {
    userland: async () => new Userland(await userlandBytes()),
    listFolder: (uri) => connection.sendRequest<string[]>(Request.listFolder, { uri }),
    async readFile(uri) {
      const bytes = await connection.sendRequest<string | null>(Request.readFile, { uri });
      return bytes === null ? undefined : toBytes(bytes);
    },
  });
}

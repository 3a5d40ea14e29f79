import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { findOnPath, ROOT, run } from './editor/commands';
import { serveBrowserHost, serveNodeHost } from './editor/servers';
import { packageExtension } from './editor/vsix';

/** `start [--serve | --browser] [FOLDER]` opens an editor that has the extension, on the examples by default. */
async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { serve: { type: 'boolean' }, browser: { type: 'boolean' } },
    allowPositionals: true,
  });
  const folder = path.resolve(process.env.INIT_CWD ?? '.', positionals[0] ?? path.join(ROOT, 'examples'));
  if (!values.serve && !values.browser && findOnPath('code')) {
    await run('code', ['--new-window', `--extensionDevelopmentPath=${ROOT}`, folder]);
    return console.log('Opened VS Code with Sysglass. Open a C file there and press F5.');
  }

  const inBrowser = values.browser || process.platform === 'win32';
  const home = path.join(ROOT, '.cache', inBrowser ? 'start-browser' : 'start-node');
  const vsix = path.join(home, 'sysglass.vsix');
  mkdirSync(home, { recursive: true });
  await packageExtension(vsix);
  const { url } = await (inBrowser ? serveBrowserHost : serveNodeHost)({ vsix, folder, home });
  console.log(`\nSysglass is ready at ${url}\nOpen a C file there and press F5. Ctrl-C here stops the server.`);
  if (inBrowser) console.log('This workbench keeps your edits in memory; they are not saved to the folder.');
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});

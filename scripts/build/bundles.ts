import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildOptions } from 'esbuild';

function examples(): Record<string, string> {
  const folder = join(__dirname, '../../examples');
  const names = readdirSync(folder).filter((name) => name.endsWith('.c'));
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

const EXTENSION: BuildOptions = {
  format: 'cjs',
  external: ['vscode'],
  define: { EXAMPLES: JSON.stringify(examples()) },
};

const COMMAND: BuildOptions = {
  entryPoints: ['cli/main.ts'],
  platform: 'node',
  minifyWhitespace: true,
  legalComments: 'eof',
  banner: { js: '(function (require, __filename, __dirname) {' },
  footer: { js: '})' },
};

/** What esbuild writes into `dist/`, by the name of the file. */
export const BUNDLES: Record<string, BuildOptions> = {
  cli: { entryPoints: ['cli/launcher.ts'], platform: 'node', banner: { js: '#!/usr/bin/env node' } },
  'cli-main': { ...COMMAND, define: { HAS_SERVERS: 'false' } },
  'cli-servers': { ...COMMAND, define: { HAS_SERVERS: 'true' } },
  panels: { entryPoints: ['media/main.tsx'], platform: 'browser', minify: true, loader: { '.ttf': 'dataurl' } },
  'manual-page': { entryPoints: ['media/manual/main.ts'], platform: 'browser', minify: true },
  'server-node': { entryPoints: ['extension/language-server/node.ts'], platform: 'node' },
  'server-browser': { entryPoints: ['extension/language-server/browser.ts'], platform: 'browser' },
  'worker-node': { entryPoints: ['extension/worker/node.ts'], platform: 'node' },
  'worker-browser': { entryPoints: ['extension/worker/browser.ts'], platform: 'browser' },
  'extension-node': { ...EXTENSION, entryPoints: ['extension/node.ts'], platform: 'node' },
  'extension-browser': { ...EXTENSION, entryPoints: ['extension/browser.ts'], platform: 'browser' },
};

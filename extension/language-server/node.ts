import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { serveExtension } from './for-extension';

serveExtension(createConnection(ProposedFeatures.all), () => readFile(join(__dirname, 'userland.bin')));

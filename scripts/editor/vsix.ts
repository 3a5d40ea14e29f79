import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import JSZip from 'jszip';
import { ROOT, run } from './commands';

const VSCE = path.join(ROOT, 'node_modules/@vscode/vsce/vsce');
/** Everything is bundled, and there is no public repository for the README's links to point at. */
const VSCE_OPTIONS = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];

/** Packs what the build has written in a checkout. */
export async function packageExtension(vsix: string, checkout = ROOT): Promise<void> {
  await run(process.execPath, [VSCE, 'package', ...VSCE_OPTIONS, '--out', vsix], { cwd: checkout });
}

/** Returns the folder that holds the extension's `package.json`. */
export async function unpackExtension(vsix: string, folder: string): Promise<string> {
  const { files } = await JSZip.loadAsync(readFileSync(vsix));
  for (const entry of Object.values(files).filter(({ dir }) => !dir)) {
    const file = path.join(folder, entry.name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, await entry.async('uint8array'));
  }
  return path.join(folder, 'extension');
}

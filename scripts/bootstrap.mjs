// Installs the development tools unless they are there. It is plain JavaScript because it runs before they exist.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');

function manifestOf(folder) {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

const isInstalled = ([name, version]) => manifestOf(join(root, 'node_modules', name))?.version === version;

if (!Object.entries(manifestOf(root).devDependencies).every(isInstalled)) {
  const install = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  process.stdout.write(`${install}\n`);
  process.exitCode = spawnSync(install, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1;
}

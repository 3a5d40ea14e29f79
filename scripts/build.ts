import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { BUNDLES } from './build/bundles';
import { prepareCli, saveCompiledCli } from './build/compiled-cli';
import { buildUserland } from './build/userland';

const root = resolve(__dirname, '..');

/** `build [--out FOLDER] [PART...]`, where a part is `userland` or the name of a bundle. */
async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { out: { type: 'string', default: 'dist' } },
    allowPositionals: true,
  });
  const isWanted = (part: string): boolean => positionals.length === 0 || positionals.includes(part);
  const bundles = Object.entries(BUNDLES).filter(([name]) => isWanted(name));
  await Promise.all(
    bundles.map(([name, options]) =>
      build({
        absWorkingDir: root,
        outfile: join(values.out, `${name}.js`),
        bundle: true,
        target: 'es2022',
        logLevel: 'warning',
        ...options,
      }),
    ),
  );
  const hasCli = isWanted('cli-main') && isWanted('cli-servers');
  if (hasCli) prepareCli(resolve(root, values.out));
  const problems = isWanted('userland') ? await buildUserland(root, resolve(root, values.out, 'userland.bin')) : [];
  process.stderr.write(problems.join(''));
  if (problems.length > 0) process.exitCode = 1;
  else if (hasCli) await saveCompiledCli(root, resolve(root, values.out));
}

void main();

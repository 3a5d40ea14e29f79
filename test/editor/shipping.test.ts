import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BUNDLES } from '../../scripts/build/bundles';
import { ROOT } from '../../scripts/editor/commands';
import { unpackExtension } from '../../scripts/editor/vsix';
import { newWorkspace, packagedExtension, PROVISIONING_MILLISECONDS } from './support/rig';

const shell = (command: string, cwd: string) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Installs the package into a folder outside the checkout, and runs an example with it. */
function assertInstalls(specifier: string, folder: string) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  shell(`npm install --no-audit --no-fund --prefer-offline "${specifier}"`, folder);
  const output = shell(`${join('node_modules', '.bin', 'sysglass')} run 08-fork-and-wait.c`, folder);
  assert.equal(`${output}[exit 0]\n`, readFileSync(join(ROOT, 'test/examples/08-fork-and-wait.out'), 'utf8'));
}

describe('shipping', function () {
  this.timeout(PROVISIONING_MILLISECONDS);

  it('the .vsix is under 5 MB, has every file that its manifest names or its code loads, and no sources', async () => {
    const vsix = await packagedExtension();
    assert.ok(statSync(vsix).size < 5_000_000);
    const extension = await unpackExtension(vsix, newWorkspace().home);
    const { main, browser, icon, contributes } = JSON.parse(readFileSync(join(extension, 'package.json'), 'utf8'));
    const named = JSON.stringify([main, browser, icon, contributes]).match(
      /(?<=")(\.\/)?(dist|extension|media)\/[^"]+/g,
    )!;
    const built = Object.keys(BUNDLES)
      .filter((name) => !name.startsWith('cli'))
      .map((name) => `dist/${name}.js`);
    for (const file of [...named, ...built, 'dist/userland.bin', 'LICENSE.txt'])
      assert.ok(existsSync(join(extension, file)), file);
    const sources = readdirSync(extension, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.tsx?$/.test(name),
    );
    assert.deepEqual(sources, []);
  });

  it('npm pack gives a working sysglass', () => {
    const { home, folder } = newWorkspace();
    shell(`npm pack --pack-destination "${home}"`, ROOT);
    assertInstalls(
      join(
        home,
        readdirSync(home).find((name) => name.endsWith('.tgz'))!,
      ),
      folder,
    );
  });

  it('npm install from a git URL gives a working sysglass @slow', () => {
    const { home, folder } = newWorkspace();
    // A repository of its own, so that changes which are not yet committed are tested too.
    const repository = join(home, 'repository');
    mkdirSync(repository);
    const files = shell('git ls-files -z --cached --others --exclude-standard', ROOT).split('\0');
    for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
      cpSync(join(ROOT, file), join(repository, file));
    shell('git init && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm test', repository);
    assertInstalls(`git+${pathToFileURL(repository)}`, folder);
  });
});

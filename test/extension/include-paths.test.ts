import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { URI } from 'vscode-uri';
import { findPrograms, type Environment, type LaunchAttributes } from '../../debug-adapter';
import { prepare } from '../../debug-adapter/launch/prepare';
import { plainlyDefinesMain } from '../../extension/debug/mentions';
import { Snapshot } from '../../extension/workspace/snapshot';
import { withVariablesFilled } from '../../extension/workspace/variables';
import { EditorWorkspace } from '../../extension/workspace/workspace';
import { buildLaunch, Userland } from '../../machine';
import { startServer } from '../language-server/client';
import { folderWith } from '../support/cli';
import { ROOT } from '../support/guest';
import { storeOf } from './support';

/** Each header names its own place in a warning. */
const HEADERS = {
  'include/both.h': '#warning root\n',
  'include/root.h': '#warning root\n',
  'src/include/both.h': '#warning beside\n',
  'src/include/beside.h': '#warning beside\n',
};
const including = (name: string) => `#include "${name}"\nint main(void) {}\n`;

function environmentOf(files: Record<string, string>): Environment {
  const store = storeOf(Object.fromEntries(Object.entries(files).map(([name, text]) => [`/w/${name}`, text])));
  return {
    loadUserland: async () => readFileSync(join(ROOT, 'dist', 'userland.bin')),
    openWorkspace: (request) =>
      EditorWorkspace.open(request, {
        base: URI.parse('vfs:/w'),
        documents: [],
        store,
        openFiles: (access) => Snapshot.take(store, access),
      }),
  };
}

describe("the paths among gcc's options", () => {
  async function headersRead(text: string, attributes: LaunchAttributes) {
    const environment = environmentOf({ ...HEADERS, 'src/main.c': text });
    const userland = new Userland(await environment.loadUserland());
    const launched = { program: 'vfs:/w/src/main.c', ...attributes };
    const { launch, project } = await prepare(launched, environment, userland, assert.fail);
    return buildLaunch(launch, userland, project.workspace.sources).diagnostics.map(({ file }) => file);
  }

  it("start from the workspace folder in a launch, and then from the program's", async () => {
    const compilerArgs = ['-Iinclude'];
    assert.deepEqual(await headersRead(including('both.h'), { compilerArgs }), ['../include/both.h']);
    assert.deepEqual(await headersRead(including('beside.h'), { compilerArgs }), ['include/beside.h']);
    const forced = ['-include', 'include/root.h', '-include', 'include/beside.h'];
    assert.deepEqual(await headersRead('int main(void) {}', { compilerArgs: forced }), [
      '../include/root.h',
      'include/beside.h',
    ]);
  });

  it('start from cwd if that is given, and then from the workspace folder', async () => {
    const attributes = { compilerArgs: ['-Iinclude'], cwd: 'vfs:/w/src' };
    assert.deepEqual(await headersRead(including('both.h'), attributes), ['include/both.h']);
    assert.deepEqual(await headersRead(including('root.h'), attributes), ['../include/root.h']);
  });

  it("are the same to the language server, which takes each folder's own", async () => {
    const root = folderWith({ 'include/a.h': 'int root;', 'src/include/a.h': '', 'src/include/b.h': 'int beside;' });
    const uri = pathToFileURL(root).href;
    const server = await startServer(join(root, 'src'), { rootUri: uri });
    const problemsWith = async (settings: object) => {
      await server.configure(settings);
      const text = '#include "a.h"\n#include "b.h"\nint main(void) { return root + beside; }\n';
      return (await server.open(text)).problems.length;
    };
    try {
      assert.equal(await problemsWith({ compilerArgs: ['-Iinclude'] }), 0);
      assert.equal(
        await problemsWith({ compilerArgs: ['-I${workspaceFolder}/include', '-I${fileDirname}/include'] }),
        0,
      );
      assert.equal(await problemsWith({ compilerArgs: ['-I${workspaceFolder}/include'] }), 1);
      const other = { uri: `${uri}-other`, name: 'other', compilerArgs: [] };
      assert.equal(await problemsWith({ folders: [other, { uri, name: 'own', compilerArgs: ['-Iinclude'] }] }), 0);
    } finally {
      await server.stop();
    }
  });

  it('may have the variables of a launch.json', () => {
    const folders = ['/labs/one', '/labs/shared'].map((path) => ({ name: path.slice(6), uri: URI.file(path) }));
    const whereabouts = { file: URI.file('/labs/one/src/main.c'), folder: folders[0].uri, folders };
    const expected = {
      '-I${workspaceFolder}/include': '-I/labs/one/include',
      '-I${workspaceFolder:shared}': '-I/labs/shared',
      '${workspaceFolderBasename}${/}${relativeFileDirname}': 'one/src',
      '-DNAME=${fileBasenameNoExtension}': '-DNAME=main',
      '${workspaceFolder:absent}${unknown}': '${workspaceFolder:absent}${unknown}',
    };
    assert.deepEqual(withVariablesFilled(Object.keys(expected), whereabouts), Object.values(expected));
  });
});

describe("the editor's search for a file's program", () => {
  it('goes on to the workspace folder', async () => {
    const files = { ...HEADERS, 'src/a.c': including('root.h'), 'src/b.c': including('root.h') };
    const query = { file: 'vfs:/w/include/root.h', compilerArgs: ['-Iinclude'], root: 'vfs:/w' };
    assert.deepEqual(await findPrograms(environmentOf(files), query), {
      kind: 'part',
      programs: [['vfs:/w/src/a.c'], ['vfs:/w/src/b.c']],
    });
  });

  it('is left out only where a main is beyond doubt', () => {
    const main = 'int main(void)\n{\n}\n';
    assert.ok(plainlyDefinesMain(`#ifdef A\n#endif\n${main}`));
    for (const text of [`/* ${main} */`, `#ifdef TEST\n${main}#endif`, 'int main(void);', 'int domain(void) {}'])
      assert.ok(!plainlyDefinesMain(text), text);
  });
});

import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { URI } from 'vscode-uri';
import { openDisk } from '../../extension/workspace/disk';
import { Snapshot, SNAPSHOT_LIMITS } from '../../extension/workspace/snapshot';
import { open, storeOf } from './support';

describe('the working folder of a launch in the editor', () => {
  it('catches up with saved, unsaved and new files', async () => {
    const files: Record<string, string> = { '/w/main.c': 'one', '/w/notes': 'one' };
    const documentsNow = async () => [{ uri: URI.file('/w/main.c'), text: 'two', isDirty: true }];
    const workspace = await open('/w/main.c', files, { documentsNow });
    const { host, sources } = workspace;
    const before = host.stat('main.c');
    assert.equal(sources.read('main.c')!.text, 'one');
    Object.assign(files, { '/w/notes': 'two', '/w/fresh': 'two' });
    await workspace.refresh('all');
    assert.notDeepEqual(host.stat('main.c'), before);
    assert.equal(sources.read('main.c')!.text, 'two');
    assert.deepEqual(
      host.list('.').map((name) => `${name} ${Buffer.from(host.read(name)!)}`),
      ['fresh two', 'main.c two', 'notes two'],
    );
  });

  it('gives one name to every spelling of a Windows path', async () => {
    const workspace = await open('c:\\Учёба\\lab 1\\main.c', { '/c:/Учёба/lab 1/main.c': 'int x;' });
    for (const path of [
      'C:\\Учёба\\lab 1\\main.c',
      'c:/Учёба/lab 1/main.c',
      'file:///C%3A/Учёба/lab%201/main.c',
      '.\\main.c',
    ])
      assert.equal(workspace.nameOf(path), 'main.c');
    assert.equal(workspace.sources.read('main.c')?.text, 'int x;');
    assert.equal(workspace.clientPathOf(workspace.nameOf('D:\\lib\\a.c')).replaceAll('\\', '/'), 'd:/lib/a.c');
  });

  it('keeps the scheme of a virtual workspace', async () => {
    const workspace = await open('vfs://host/repo/a.c', { '/repo/a.c': '' });
    assert.equal(workspace.clientPathOf('sub/b.c'), 'vfs://host/repo/sub/b.c');
    assert.equal(workspace.nameOf('vfs://host/other.h'), '../other.h');
  });

  it('lets the compiler, but not the guest, read a header outside it', async () => {
    const files = { '/w/src/a.c': '#include "../one.h"', '/w/one.h': '# include "two.h"', '/w/two.h': 'two' };
    const { sources, host } = await open('vfs:/w/src/a.c', files);
    assert.equal(sources.read('../two.h')?.text, 'two');
    assert.equal(host.read('../two.h'), undefined);
    assert.deepEqual(host.list('.'), ['a.c']);
  });

  it('shows unsaved text to the compiler and to the guest', async () => {
    const documents = [{ uri: URI.parse('vfs:/a.c'), text: 'edited', isDirty: true }];
    const { sources, host } = await open('vfs:/a.c', { '/a.c': 'old' }, { documents });
    assert.equal(sources.read('a.c')?.text, 'edited');
    assert.deepEqual([host.stat('a.c')?.size, Buffer.from(host.read('a.c')!).toString()], [6, 'edited']);
  });

  it('decodes a file itself when the editor has opened it in the wrong encoding', async () => {
    const bytes = Buffer.from('// \xef\xf0\xe8\xe2\xe5\xf2, \xec\xe8\xf0', 'latin1');
    const documents = [{ uri: URI.parse('vfs:/a.c'), text: bytes.toString('utf8'), isDirty: false }];
    const { sources } = await open('vfs:/a.c', { '/a.c': bytes }, { documents });
    assert.equal(sources.read('a.c')?.text, '// привет, мир');
  });

  it('needs no folder for an untitled document', async () => {
    const documents = [{ uri: URI.parse('untitled:Untitled-1'), text: 'new', isDirty: true }];
    const workspace = await open('untitled:Untitled-1', {}, { documents });
    assert.equal(workspace.sources.read(workspace.nameOf('untitled:Untitled-1'))?.text, 'new');
    assert.equal(workspace.clientPathOf('Untitled-1.c'), 'untitled:Untitled-1');
  });

  it('copies the program before data that exceeds the limits', async () => {
    const data = Array.from({ length: SNAPSHOT_LIMITS.entries }, (_, index) => [`/${index}.txt`, '']);
    const store = storeOf({ ...Object.fromEntries(data), '/z.c': 'kept' });
    const [workingFolder, source] = [URI.parse('vfs:/'), URI.parse('vfs:/z.c')];
    const snapshot = await Snapshot.take(store, { workingFolder, sources: [source], includeFolders: [] });
    assert.ok(snapshot.isPartial);
    assert.equal(Buffer.from(snapshot.read(source)!).toString(), 'kept');
  });

  it('names a folder that does not exist', () => assert.rejects(open('/a.c', {}, {}, '/nowhere'), /exist: .nowhere/));

  describe('in Restricted Mode', () => {
    const files = { '/w/a.c': '#include "../private.h"', '/private.h': 'private' };
    const confinedTo = [URI.parse('vfs:/w')];

    it('reads nothing outside a virtual workspace, even if it is open in the editor', async () => {
      const documents = [{ uri: URI.parse('vfs:/private.h'), text: 'private', isDirty: true }];
      const workspace = await open('vfs:/w/a.c', files, { confinedTo, documents });
      assert.equal(workspace.sources.read('../private.h'), undefined);
      assert.equal(await workspace.readFile('../private.h'), undefined);
    });

    it('refuses a working folder outside it', () =>
      assert.rejects(open('vfs:/w/a.c', files, { confinedTo }, 'vfs:/'), /Restricted Mode/));

    it('reads nothing outside a folder on disk, by a path or by a link', () => {
      const outer = realpathSync(mkdtempSync(join(tmpdir(), 'sysglass-')));
      try {
        mkdirSync(join(outer, 'w'));
        for (const name of ['private.h', 'w/own.h']) writeFileSync(join(outer, name), name);
        symlinkSync(outer, join(outer, 'w/link'), 'junction');
        const workingFolder = URI.file(join(outer, 'w'));
        const readable = (confinedTo?: URI[]) => {
          const disk = openDisk({ workingFolder, sources: [], includeFolders: [], confinedTo });
          return ['w/own.h', 'private.h', 'w/link/private.h'].map((name) => !!disk.read(URI.file(join(outer, name))));
        };
        assert.deepEqual(readable([workingFolder]), [true, false, false]);
        assert.deepEqual(readable(), [true, true, true]);
      } finally {
        rmSync(outer, { recursive: true });
      }
    });
  });
});

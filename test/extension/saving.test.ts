import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { URI } from 'vscode-uri';
import { textOf } from '../../common';
import { writeToDisk } from '../../extension/files/disk-write';
import { pack, unpack } from '../../extension/files/packing';
import { replacesAnEdit, replacesAnything, save } from '../../extension/files/save';
import type { Destination, FileToSave, Policy, Present } from '../../extension/files/save';
import { Shelf } from '../../extension/files/shelf';

function file(name: string, text = 'new', more: Partial<FileToSave> = {}): FileToSave {
  const bytes = new TextEncoder().encode(text);
  const flags = { executable: false, isProgram: false, isContested: false };
  return { name, bytes, size: bytes.length, folder: URI.parse('vfs:/w'), ...flags, ...more };
}

const namesOf = (files: readonly { name: string }[]) => files.map(({ name }) => name);
const existing = (milliseconds = 1000, kind: Present['kind'] = 'file'): Present => ({ kind, size: 3, milliseconds });

function folderWith(present: Record<string, Present>, unsaved: string[] = []): Destination {
  return {
    stat: async ({ path }) => present[path.slice('/w/'.length)],
    unsavedVersion: ({ path }) => (unsaved.includes(path.slice('/w/'.length)) ? 1 : undefined),
    async write(_, { name }) {
      if (name === 'full') throw new Error('no space');
    },
  };
}

describe('saving in the editor', () => {
  it('asks again about what has appeared or changed while it was asking', async () => {
    const present: Record<string, Present> = { same: existing(), changes: existing() };
    const questions: string[][] = [];
    const ask: Policy['ask'] = async (targets) => {
      Object.assign(present, { changes: existing(1001), appears: existing() });
      return questions.push(namesOf(targets.map((target) => target.file))) === 1 ? 'overwrite' : 'keep';
    };
    const files = ['same', 'changes', 'appears', 'new'].map((name) => file(name));
    const { saved } = await save(files, folderWith(present), { needsConsent: replacesAnything, ask });
    assert.deepEqual(questions, [
      ['same', 'changes'],
      ['changes', 'appears'],
    ]);
    assert.deepEqual(namesOf(saved), ['same', 'new']);
  });

  it('names each failure, and goes on with the rest', async () => {
    const destination = folderWith({ link: existing(0, 'link'), folder: existing(0, 'folder') });
    const onWindows = file('a:b', '', { folder: URI.parse('file:///c:/w') });
    const files = [file('link/out'), file('folder'), onWindows, file('full'), file('12:00')];
    const { saved, failed } = await save(files, destination, { needsConsent: () => false, ask: assert.fail });
    assert.deepEqual(namesOf(saved), ['12:00']);
    assert.deepEqual(
      failed.map(({ reason }) => textOf(reason)),
      ['link is a link', 'it is not a regular file there', 'Windows has no such name', 'no space'],
    );
  });

  it("replaces no change of the user's when nobody is asked", async () => {
    const original = { size: 3, modified: 1 };
    const present = {
      seen: existing(),
      edited: existing(5000),
      contested: existing(),
      dirty: existing(),
      made: existing(),
    };
    const files = [
      ...['seen', 'edited', 'dirty'].map((name) => file(name, 'new', { original })),
      file('contested', 'new', { original, isContested: true }),
      file('made'),
    ];
    const { saved } = await save(files, folderWith(present, ['dirty']), {
      needsConsent: replacesAnEdit,
      ask: async () => 'keep',
    });
    assert.deepEqual(namesOf(saved), ['seen']);
  });

  it('keeps the permissions of a file on the disk, and leaves no draft after a failure', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'sysglass-saving-'));
    const path = join(folder, 'secret');
    writeFileSync(path, 'old', { mode: 0o600 });
    const { mode } = statSync(path);
    await writeToDisk(path, file('secret'));
    assert.deepEqual([readFileSync(path, 'utf8'), statSync(path).mode], ['new', mode]);
    await writeToDisk(join(folder, 'inner', 'file'), file('file'));
    await assert.rejects(writeToDisk(join(folder, 'inner'), file('inner')));
    assert.deepEqual(readdirSync(folder).sort(), ['inner', 'secret']);
    rmSync(folder, { recursive: true });
  });
});

describe('unsaved files', () => {
  it('replace those of their name, and push out the oldest, which are named', () => {
    const shelf = new Shelf(() => {}, { bytes: 9, files: 9 });
    assert.deepEqual(shelf.add([file('a'), file('b'), file('c')]), []);
    assert.deepEqual(namesOf(shelf.add([file('a', 'two'), file('d')])), ['b']);
    assert.deepEqual(namesOf(shelf.files), ['c', 'a', 'd']);
  });

  it('outlive the window, or are named if they are too large or cut short', () => {
    const block = pack({ kept: [file('line\nbreak', '\n\0'), file('large', '123456')], running: [file('log')] }, 6);
    const { kept, running, lost } = unpack(block);
    assert.deepEqual([namesOf(kept), namesOf(running), lost], [['line\nbreak'], ['log'], ['large']]);
    assert.deepEqual([[...kept[0].bytes], kept[0].folder?.toString()], [[10, 0], 'vfs:/w']);
    assert.deepEqual(unpack(block.subarray(0, -1)).lost, ['log', 'large']);
  });
});

import assert from 'node:assert/strict';
import {
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { saveChanges } from '../../cli/save';
import { folderHost } from '../../debug-adapter/node/folder-host';
import type { Host } from '../../kernel';
import { workingFolderChanges } from '../../kernel/files/tree/changes';
import { boot, buildText, finish, runText } from '../support/guest';

const shell = (script: string) =>
  `#include <stdlib.h>\nint main(void) { return system(${JSON.stringify(script)}) != 0; }`;

describe('the working folder', () => {
  let scratch: string, work: string, out: string;

  beforeEach(() => {
    scratch = mkdtempSync(join(tmpdir(), 'sysglass-'));
    [work, out] = [join(scratch, 'work'), join(scratch, 'out')];
    mkdirSync(join(work, 'папка', 'deep'), { recursive: true });
    writeFileSync(join(work, 'папка', 'deep', '数据.txt'), 'inner\n');
    writeFileSync(join(work, 'bytes'), Buffer.from([0, 255, 13, 10, 128]));
    writeFileSync(join(work, 'same'), 'same\n');
  });

  afterEach(() => rmSync(scratch, { recursive: true }));

  const inWork = (script: string, user?: string) => runText(shell(script), { host: folderHost(work), user });

  it("shows the host's files byte for byte, and keeps changes to itself", () => {
    const { stdout } = inWork('cat bytes папка/deep/数据.txt; echo more >> same; rm bytes; cat same; ls -1d [a-z]*');
    assert.equal(stdout, '\x00\xff\r\n\x80inner\nsame\nmore\nsame\n');
    assert.deepEqual(readdirSync(work).sort(), ['bytes', 'same', 'папка']);
    assert.equal(readFileSync(join(work, 'same'), 'utf8'), 'same\n');
  });

  it('asks the host only about what the program uses', () => {
    const asked: string[] = [];
    const host: Host = {
      list: () => Array.from({ length: 50_000 }, (_, index) => `f${index}`),
      stat: (path) => (asked.push(`stat ${path}`), { kind: 'file', size: 2, modified: 5, executable: false }),
      read: (path) => (asked.push(`read ${path}`), Uint8Array.of(104, 105)),
    };
    const text = `#include <stdio.h>
      #include <sys/stat.h>
      int main(void) { struct stat s; stat(".", &s); stat("f8", &s); return getc(fopen("f7", "r")) + s.st_mtime; }`;
    const { status, machine } = runText(text, { host });
    assert.equal(status, 109);
    assert.deepEqual(
      asked.filter((question) => question.startsWith('read')),
      ['read f7'],
    );
    assert.deepEqual([...machine.kernel.fileSystem.workingFolder.entries.keys()], ['f8', 'f7']);
  });

  it('replays the bytes that it first read, whatever the host has done since', () => {
    const booted = boot(buildText(shell('cat same; ls')), { host: folderHost(work) });
    const start = booted.machine.checkpoint();
    const first = finish(booted).stdout;
    writeFileSync(join(work, 'same'), 'changed behind its back');
    writeFileSync(join(work, 'new'), '');
    booted.machine.restore(start);
    booted.machine.run(Infinity);
    assert.match(first, /^same\n/);
    assert.equal(booted.captured.stdout, first + first);
  });

  it('can be used by a program that is launched as another user', () => {
    assert.equal(inWork('echo a >> same && echo b > made && cat same made', 'alice').stdout, 'same\na\nb\n');
  });

  it('lists what was created or changed, and nothing else', () => {
    const { machine } = inWork('cat bytes; echo same > same; echo x > new; mv папка moved; mkfifo p; echo y > /tmp/y');
    const changes = workingFolderChanges(machine.kernel).map(({ kind, path }) => `${kind} ${path}`);
    assert.deepEqual(changes, [
      'file new',
      'folder moved',
      'folder moved/deep',
      'file moved/deep/数据.txt',
      'unsavable p',
    ]);
  });

  it('saves files, folders and holes', () => {
    const text = `#include <fcntl.h>
      #include <sys/stat.h>
      #include <unistd.h>
      int main(void) { mkdir("empty", 0755); pwrite(creat("папка/hole", 0644), "end", 3, 9000); creat("..\\\\x", 0644); }`;
    const { problems } = saveChanges(runText(text, { host: folderHost(work) }).machine.kernel, out);
    assert.deepEqual(problems, ['..\\x was not saved: its name is not portable']);
    assert.deepEqual(readFileSync(join(out, 'папка', 'hole')), Buffer.concat([Buffer.alloc(9000), Buffer.from('end')]));
    assert.ok(statSync(join(out, 'empty')).isDirectory());
    assert.deepEqual(readdirSync(out).sort(), ['empty', 'папка']);
  });

  it('never saves through a link', () => {
    const outside = join(scratch, 'outside');
    for (const folder of [outside, out]) mkdirSync(folder);
    writeFileSync(join(outside, 'precious'), 'kept');
    symlinkSync(outside, join(out, 'folder'), 'junction');
    linkSync(join(outside, 'precious'), join(out, 'hard'));
    symlinkSync(outside, join(out, 'soft'), 'junction');
    const { machine } = inWork('mkdir folder; for f in folder/f hard soft; do echo new > $f; done');
    const { saved, problems } = saveChanges(machine.kernel, out);
    assert.deepEqual(saved, ['hard']);
    assert.equal(problems.length, 3);
    assert.equal(readFileSync(join(outside, 'precious'), 'utf8'), 'kept');
    assert.ok(!existsSync(join(outside, 'f')));
  });
});

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, folderWith } from '../support/cli';

const saying = (word: string) => `#include <stdio.h>\nint main(void) { puts("${word}"); }\n`;

describe('sysglass shell, while its folder is edited', () => {
  it('runs the latest text of each command that comes through a pipe', async () => {
    const folder = folderWith({ 'client.c': saying('one') });
    const shell = spawn(process.execPath, [CLI, 'shell'], { cwd: folder, stdio: ['pipe', 'pipe', 'inherit'] });
    const answer = async (command: string) => {
      shell.stdin.write(`${command}\n`);
      return String(await once(shell.stdout, 'data'));
    };
    try {
      assert.equal(await answer('./client'), 'one\n');
      writeFileSync(join(folder, 'client.c'), saying('two'));
      assert.equal(await answer('./client'), 'two\n');
      writeFileSync(join(folder, 'fresh.c'), saying('new'));
      assert.equal(await answer('./fresh'), 'new\n');
    } finally {
      shell.stdin.end();
      await once(shell, 'exit');
    }
  });
});

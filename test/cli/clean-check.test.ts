import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { CLI, folderWith, sysglass } from '../support/cli';

describe('a check that finds nothing', () => {
  const folder = folderWith({ 'main.c': 'int main(void) {}\n' });

  it('is silent for a script', () => assert.equal(sysglass(folder, ['check', 'main.c']).stderr, ''));

  it('tells a person at a terminal', function () {
    if (process.platform !== 'linux') this.skip();
    const command = `'${process.execPath}' '${CLI}' check main.c </dev/null`;
    const { stdout, status } = spawnSync('script', ['-qec', command, '/dev/null'], { cwd: folder, encoding: 'utf8' });
    assert.match(stdout, /found nothing in this run.*data races/);
    assert.equal(status, 0);
  });
});

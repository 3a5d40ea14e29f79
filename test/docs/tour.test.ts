import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, sysglass } from '../support/cli';

const TOUR = readFileSync(join(__dirname, '../../docs/tour.md'), 'utf8');

function firstBlock(language: string): string {
  return new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'm').exec(TOUR)![1];
}

/** Addresses move with the size of the environment and of the C library. */
function withoutAddresses(trace: string): string {
  return trace.replace(/0x[0-9a-f]+/g, '0x');
}

describe('docs/tour.md', () => {
  const program = firstBlock('c');
  const [, ...traceArguments] = firstBlock('sh').trim().split(' ');

  function traced(...options: string[]) {
    const folder = folderWith({ 'tour.c': program });
    const { stdout } = sysglass(folder, [...traceArguments, ...options]);
    return { stdout, trace: readFileSync(join(folder, 'trace.txt'), 'utf8') };
  }

  it('shows the trace that its program gives', () => {
    const { stdout, trace } = traced();
    assert.equal(stdout, 'hello\n');
    assert.equal(withoutAddresses(trace), withoutAddresses(firstBlock('text')));
  });

  it('names a seed under which the parent reads before the child exits', () => {
    const seed = /--seed (\d+)/.exec(TOUR)![1];
    assert.match(traced('--seed', seed).trace, /"hello\\n", 16\)[^]*^3 +exit_group/m);
  });

  it('is right that the program is deadlocked without its close', () => {
    const folder = folderWith({ 'tour.c': program.replace('close(ends[1]);', '') });
    const { stdout, stderr } = sysglass(folder, ['run', 'tour.c']);
    assert.equal(stdout, 'hello\n');
    assert.match(stderr, /deadlock: .* fd 4/);
  });
});

import assert from 'node:assert/strict';
import { join, parse } from 'node:path';
import { allSyscalls } from '../../kernel/syscalls/all';
import { boot, buildFile, finish, ROOT } from '../support/guest';
import { TraitAudit } from '../support/trait-audit';

function audited(file: string) {
  const booted = boot(buildFile(join(ROOT, 'test', file)), { name: parse(file).name });
  const audit = new TraitAudit();
  booted.machine.observe(audit);
  assert.equal(finish(booted).status, 0);
  return audit;
}

/** The fuzzer of system calls runs under the same audit. */
describe('the traits of system calls', () => {
  it('say that a call may block exactly if it can be made to', () => {
    const { blocked } = audited('engine/programs/every-wait.c');
    const mayBlock = allSyscalls().filter(({ traits }) => traits.mayBlock);
    assert.deepEqual([...blocked].sort(), mayBlock.map(({ name }) => name).sort());
  });

  it('name the descriptors that data goes through', () => {
    audited('programs/files/every-transfer.c');
  });

  it('give each use to one argument at most', () => {
    for (const { name, args, traits } of allSyscalls())
      assert.equal(args.filter(({ use }) => use).length, Object.keys(traits.indexOf).length, name);
  });

  it("give a path to just the calls that strace files under 'file', but for getcwd", () => {
    const disagreeing = allSyscalls().filter(
      ({ classes, traits }) => classes.includes('file') !== traits.paths.length > 0,
    );
    assert.deepEqual(
      disagreeing.map(({ name }) => name),
      ['getcwd'],
    );
  });
});

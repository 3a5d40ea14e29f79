import assert from 'node:assert/strict';
import { closeSessions, Session } from './support';

const TWO_LINES = `int main(void) {
  puts("one"); // @first
  puts("two"); // @second
  return 0; // @last
}`;
const IN_TERMINAL = { console: 'terminal', stopAtEnd: true } as const;

describe('dap: a terminal that the user has closed', () => {
  afterEach(closeSessions);

  it('is replaced at a restart', async () => {
    const session = await Session.run(TWO_LINES, ['second'], IN_TERMINAL);
    await session.request('closeTerminal', { terminal: 0 });
    assert.equal(await session.go('restart'), 'second');
    assert.equal(session.bodies('terminalOpened').length, 2);
    assert.equal(session.screen(), 'one\n');
  });

  it('comes back before its hang-up, and goes when that is replayed', async () => {
    const session = await Session.run(TWO_LINES, ['last'], IN_TERMINAL);
    await session.request('closeTerminal', { terminal: 0 });
    assert.equal(await session.go('stepBack'), 'second');
    assert.deepEqual([session.bodies('terminalOpened').length, session.screen()], [2, 'one\n']);
    await session.breakAt();
    await session.go('continue');
    assert.deepEqual(session.bodies('terminalRemoved'), [{ terminal: 0 }, { terminal: 0 }]);
  });

  it('does not keep Continue from finishing at the end', async () => {
    const session = await Session.run(TWO_LINES, [], IN_TERMINAL);
    await session.request('closeTerminal', { terminal: 0 });
    assert.equal(await session.go('continue'), 'terminated');
  });
});

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import type { ChangedFile } from '../../debug-adapter';
import { closeSessions, Session } from './support';

const WRITER = `int main(void) {
  write(creat("first.txt", 0644), "1", 1); // @first
  write(creat("second.txt", 0644), "2", 1);
  return 0; // @last
}`;

const LOGGER = `int main(void) {
  int log = open("log", O_RDWR | O_CREAT | O_APPEND, 0644);
  write(log, "one ", 4);
  write(log, "two ", 4); // @second
  char text[32] = ""; // @waits
  getchar();
  pread(log, text, sizeof text, 0);
  puts(text);
}`;

async function saveAll(session: Session) {
  const files: ChangedFile[] = (await session.request('changedFiles')).files;
  for (const { path, data } of files) writeFileSync(path, Buffer.from(data, 'base64'));
}

async function finishWithInput(session: Session) {
  await session.request('input', { text: '\n' });
  assert.equal(await session.go('continue'), 'terminated');
}

describe('files that a program has written', () => {
  afterEach(closeSessions);

  it('are named once when the session ends', async () => {
    const session = await Session.run(WRITER);
    await session.request('terminate');
    assert.equal(
      session.output('console'),
      'first.txt, second.txt were written in the machine, and not to your folder.\n',
    );
  });

  it('are those of the furthest point, if the machine is restarted back in its history', async () => {
    const session = await Session.run(WRITER, ['first', 'last']);
    await session.go('continue');
    assert.equal(await session.go('reverseContinue'), 'first');
    await session.go('restart');
    assert.match(session.output('console'), /^first.txt, second.txt were written/);
  });

  it('are no edit of the user when they are saved, though the program has written on', async () => {
    const session = await Session.run(LOGGER, ['second', 'waits']);
    await saveAll(session);
    await session.go('continue');
    await finishWithInput(session);
    assert.equal(session.output(), 'one two \n');
    assert.doesNotMatch(session.output('console'), /your change/);
  });

  it('take an edit that the user makes after saving them', async () => {
    const session = await Session.run(LOGGER, ['waits']);
    await saveAll(session);
    await session.request('filesSaved');
    session.write('log', 'edited');
    await finishWithInput(session);
    assert.deepEqual([session.output(), session.output('console')], ['edited\n', '']);
  });
});

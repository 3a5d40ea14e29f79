import assert from 'node:assert/strict';
import { MAX_BACKLOG, ScreenWriter } from '../../extension/terminal/screen-writer';

function shownUntil(screen: ScreenWriter, end: string) {
  let shown = '';
  return new Promise<string>((resolve) => screen.connect((text) => (shown += text).endsWith(end) && resolve(shown)));
}

describe("a terminal's screen", () => {
  it('keeps early output, and joins a character that arrives in halves', async () => {
    const screen = new ScreenWriter();
    for (const byte of Buffer.from('да.')) screen.writeBytes(Uint8Array.of(byte));
    assert.equal(await shownUntil(screen, '.'), 'да.');
  });

  it('drops the oldest part of a flood, and says so', async () => {
    const screen = new ScreenWriter();
    for (let piece = 0; piece < 50; piece++) screen.write('x'.repeat(MAX_BACKLOG / 10));
    screen.write('end');
    const shown = await shownUntil(screen, 'end');
    assert.match(shown, /output skipped/);
    assert.ok(shown.length < 1.1 * MAX_BACKLOG);
  });

  it('puts a remark on a line of its own, as plain text', async () => {
    const screen = new ScreenWriter();
    screen.write('prompt: ');
    screen.remark('one\x1b[2J\ntwo\n');
    assert.equal(await shownUntil(screen, '\n'), 'prompt: \r\n\x1b[0;2mone?[2J\r\ntwo\x1b[0m\r\n');
  });

  it('forgets waiting text that has been undone', async () => {
    const screen = new ScreenWriter();
    screen.write('undone');
    screen.replace(Buffer.from('kept'));
    assert.equal(await shownUntil(screen, 'kept'), 'kept');
  });
});

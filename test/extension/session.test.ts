import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { URI } from 'vscode-uri';
import { SysglassSession, type Workspace } from '../../debug-adapter';
import { ROOT } from '../support/guest';
import { open } from './support';

/** The adapter as the editor runs it: in this process, on one of the editor's workspaces. */
function connect(workspace: Workspace) {
  const session = new SysglassSession({
    loadUserland: async () => readFileSync(join(ROOT, 'dist', 'userland.bin')),
    openWorkspace: async () => workspace,
  });
  const client = new EventEmitter();
  const printed: string[] = [];
  client.on('output', ({ body }) => printed.push(body.output));
  session.onDidSendMessage((message) =>
    client.emit((message as DebugProtocol.Event).event ?? (message as DebugProtocol.Response).command, message),
  );
  async function request(command: string, args: object = {}, awaited = command) {
    const answer = once(client, awaited);
    session.handleMessage({ type: 'request', seq: 1, command, arguments: args } as DebugProtocol.Request);
    return (await answer)[0];
  }
  return { request, printed };
}

describe('a debug session in the editor', () => {
  it('stops at a breakpoint by any spelling of a Windows path, in a file with CRLF lines', async () => {
    const program = 'c:\\Учёба\\lab 1\\main.c';
    const text = '#include "inc/one.h"\r\nint main(void) {\r\n  return one();\r\n}';
    const files = {
      '/c:/Учёба/lab 1/main.c': text,
      '/c:/Учёба/lab 1/inc/one.h': 'int one(void) {\r\n\treturn 1;\r\n}',
    };
    const spellings = [
      'C:\\Учёба\\lab 1\\inc\\one.h',
      'C:/Учёба/lab 1/inc/one.h',
      'file:///c%3A/Учёба/lab%201/inc/one.h',
    ];
    for (const path of spellings) {
      const { request } = connect(await open(program, files));
      await request('initialize', { pathFormat: 'path' });
      await request('launch', { program });
      await request('setBreakpoints', { source: { path }, breakpoints: [{ line: 2 }] });
      const { threadId } = (await request('configurationDone', {}, 'stopped')).body;
      const [{ source, line, column }] = (await request('stackTrace', { threadId })).body.stackFrames;
      assert.deepEqual([source.path.replaceAll('\\', '/'), line, column], ['c:/Учёба/lab 1/inc/one.h', 2, 2]);
      await request('disconnect');
    }
  });

  it('in Restricted Mode, builds with no header from outside the workspace', async () => {
    for (const header of ['../private.h', '/private.h', 'sub/../../private.h', '..\\private.h']) {
      const files = { '/w/a.c': `#include "${header}"`, '/private.h': 'secret' };
      const { request } = connect(await open('vfs:/w/a.c', files, { confinedTo: [URI.parse('vfs:/w')] }));
      assert.match((await request('launch', { program: 'vfs:/w/a.c' })).message, /private.h: No such file/);
    }
  });

  it('ends on a fault of its own, and says how to reproduce it', async () => {
    const workspace = await open('vfs:/a.c', {
      '/a.c': 'int open(), read(), n; int main() { read(open("a.c", 0), &n, 1); }',
    });
    workspace.host.read = () => assert.fail('broken');
    const { request, printed } = connect(workspace);
    await request('launch', { program: 'vfs:/a.c', seed: 7, time: 1000 });
    await request('configurationDone', {}, 'terminated');
    assert.match(
      printed.at(-1)!,
      /^Internal error in Sysglass: broken\. To reproduce .*"seed": 7 and "time": 1000.*\n$/,
    );
  });
});

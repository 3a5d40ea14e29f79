/** The editor's side and a real worker thread, without the editor. */
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ResourceLimits, Worker } from 'node:worker_threads';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { URI } from 'vscode-uri';
import { LatestCopy, type WholeCopy } from '../../extension/files/latest-copy';
import { exploreInWorker } from '../../extension/supervisor/exploration';
import type { Owner } from '../../extension/supervisor/machine-worker';
import { nodeThreads } from '../../extension/supervisor/node-thread';
import { SupervisedAdapter } from '../../extension/supervisor/supervised-adapter';
import { Workers } from '../../extension/supervisor/workers';
import type { EditorState } from '../../extension/worker/protocol';
import { rehearse } from '../../extension/worker/rehearsal';
import { ROOT } from '../support/guest';
import { storeOf } from './support';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sysglass-worker-')));
const HELLO = '#include <stdio.h>\nint main(void) {\n  puts("hello");\n  return 0;\n}\n';

/** The real worker, which also obeys a test's orders: they stand for work that never ends, and for faults of ours. */
const SCRIPT = `
const { parentPort } = require('node:worker_threads');
const orders = {
  hang() { parentPort.postMessage('hanging'); for (;;); },
  throw() { throw new Error('a fault of ours'); },
  reject() { Promise.reject(new Error('a fault of ours')); },
  exit() { process.exit(3); },
  hoard() { for (const hoard = []; ; ) hoard.push(new Array(1000).fill(0)); },
};
parentPort.on('message', (order) => orders[order]());
require(${JSON.stringify(join(ROOT, 'dist', 'worker-node.js'))});
`;

function file(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Workers, with a record of the threads that have been given a job. */
class Rig {
  readonly workers: Workers;
  readonly threads: Worker[] = [];
  documents: EditorState['documents'] = [];
  readonly files: Owner['files'];
  private readonly exits: Promise<unknown>[] = [];
  private readonly adapters: SupervisedAdapter[] = [];

  constructor(virtualFiles: Record<string, string> = {}, limits?: ResourceLimits) {
    const start = nodeThreads(file('worker.cjs', SCRIPT), limits);
    const store = storeOf(virtualFiles);
    this.files = {
      editorState: () => ({ documents: this.documents }),
      stat: (uri) => store.stat(URI.from(uri)),
      list: (uri) => (uri.scheme === 'file' ? readdirSync(URI.from(uri).fsPath) : store.list(URI.from(uri))),
      read: (uri) => store.read(URI.from(uri)),
      copiedInPart: () => assert.fail('nothing is left out'),
    };
    this.workers = new Workers((port, onCrash) => {
      const thread = start(port, onCrash) as Worker;
      this.threads.push(thread);
      this.exits.push(new Promise((resolve) => thread.once('exit', resolve)));
      return thread;
    });
    rigs.push(this);
  }

  /** Returns once the first thread is in a loop that it never leaves. */
  async hang() {
    this.threads[0].postMessage('hang');
    await once(this.threads[0], 'message');
  }

  /** Returns once every thread has ended. It ends only the spare itself. */
  async allEnded() {
    this.workers.dispose();
    await Promise.all(this.exits);
  }

  dispose() {
    for (const each of [this.workers, ...this.adapters]) each.dispose();
  }

  connect() {
    const emitter = new EventEmitter();
    const events: DebugProtocol.Event[] = [];
    const written = new LatestCopy();
    written.onCopy = (copy) => emitter.emit(`files ${copy.stage}`, copy);
    const adapter = new SupervisedAdapter(
      this.workers,
      this.files,
      (message) => {
        if ('event' in message) events.push(message);
        emitter.emit('event' in message ? message.event : String(message.request_seq), message);
      },
      written,
    );
    this.adapters.push(adapter);
    let seq = 0;
    const next = async (name: string) => (await once(emitter, name))[0];
    const request = (command: string, args: object = {}): Promise<DebugProtocol.Response> => {
      const response = next(String(++seq));
      adapter.handleRequest({ type: 'request', seq, command, arguments: args });
      return response;
    };
    const bodiesOf = (name: string) => events.filter(({ event }) => event === name).map(({ body }) => body);
    const printed = (category = 'stdout') =>
      bodiesOf('output')
        .filter((body) => body.category === category)
        .map(({ output }) => output)
        .join('');
    /** Launches, and waits for an event. */
    const run = async (attributes: object, until = 'terminated') => {
      await request('initialize');
      assert.equal((await request('launch', attributes)).message, undefined);
      await Promise.all([next(until), request('configurationDone')]);
    };
    return { adapter, next, request, bodiesOf, printed, run };
  }
}

const rigs: Rig[] = [];

const textsOf = ({ files }: WholeCopy) => files.map(({ name, bytes }) => `${name}: ${Buffer.from(bytes)}`);

describe('the worker', () => {
  afterEach(() => rigs.splice(0).forEach((rig) => rig.dispose()));
  after(() => rmSync(folder, { recursive: true }));

  it('runs two sessions at once, one from the disk and one from a snapshot, and leaves no thread', async () => {
    const rig = new Rig({ '/w/a.c': '#include "a.h"\nint puts(); int main() { puts(TEXT); }', '/w/a.h': '' });
    rig.documents = [{ uri: URI.parse('vfs:/w/a.h'), text: '#define TEXT "unsaved"', isDirty: true }];
    const [local, virtual] = [rig.connect(), rig.connect()];
    await Promise.all([local.run({ program: file('hello.c', HELLO) }), virtual.run({ program: 'vfs:/w/a.c' })]);
    assert.deepEqual([local.printed(), virtual.printed()], ['hello\n', 'unsaved\n']);
    assert.deepEqual(local.bodiesOf('exited'), [{ exitCode: 0 }]);
    assert.equal(URI.from(virtual.adapter.workingFolder!).toString(), 'vfs:/w');
    await Promise.all([local.request('disconnect'), virtual.request('disconnect')]);
    await rig.allEnded();
  });

  it('can rehearse a launch', () => assert.doesNotReject(rehearse(() => readFile(join(ROOT, 'dist', 'userland.bin')))));

  it('hands over the files that the program wrote', async () => {
    const client = new Rig().connect();
    const program = file('w.c', '#include <stdio.h>\nint main(void) { fputs("\\xff!", fopen("out", "w")); }');
    await client.run({ program, stopAtEnd: true }, 'stopped');
    assert.deepEqual(await client.adapter.writtenFiles(), [{ name: 'out', bytes: Uint8Array.of(0xff, 0x21) }]);
    await assert.rejects(client.adapter.request('goToEvent', { index: 1e6 }), /no event 1000000/);
  });

  it('leaves the files of a run that ends by itself, and names what it cannot keep', async () => {
    const client = new Rig().connect();
    const text = `#include <fcntl.h>
#include <unistd.h>
int main(void) { write(creat("small", 0644), "yes", 3); ftruncate(creat("huge", 0644), 1L << 32); symlink("small", "link"); }`;
    const [copy] = await Promise.all([
      client.next('files ended'),
      client.run({ program: file('k.c', text), noDebug: true }),
    ]);
    assert.deepEqual([textsOf(copy), copy.isCutShort], [['small: yes'], false]);
    assert.deepEqual(
      (copy as WholeCopy).unkept.map(({ name }) => name),
      ['huge', 'link'],
    );
  });

  it('leaves a recent copy of the files if it is too busy to obey Stop, and says that it is one', async () => {
    const rig = new Rig();
    const client = rig.connect();
    const text =
      '#include <fcntl.h>\n#include <unistd.h>\nint main(void) { write(creat("log", 0644), "hi", 2); pause(); }';
    const copied = (async () => {
      while (textsOf(await client.next('files running'))[0] !== 'log: hi');
    })();
    await client.run({ program: file('busy.c', text), console: 'terminal' }, 'stateChanged');
    await copied;
    await rig.hang();
    const [copy] = await Promise.all([client.next('files ended'), client.request('terminate')]);
    assert.deepEqual([textsOf(copy), copy.isCutShort], [['log: hi'], true]);
  });

  it('shows any file of the machine, and the program cannot tell', async () => {
    const text = `#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>
int main(void) {
  struct stat made;
  write(creat("/tmp/\\xff", 0), "\\0\\1", 2);
  symlink("../etc/passwd", "/tmp/link");
  getchar();
  fstat(creat("/tmp/later", 0644), &made);
  dprintf(1, "%lu", made.st_ino);
}`;
    const inodeAfter = async (look: (channel: SupervisedAdapter['channel']) => Promise<void>) => {
      const client = new Rig().connect();
      const program = file('seen.c', text);
      await client.request('initialize');
      await client.request('launch', { program, stopAtEnd: false });
      await client.request('setBreakpoints', { source: { path: program }, breakpoints: [{ line: 10 }] });
      await Promise.all([client.next('stopped'), client.request('configurationDone')]);
      await look(client.adapter.channel);
      await client.request('input', { text: '\n' });
      await Promise.all([client.next('terminated'), client.request('continue', { threadId: 1 })]);
      return client.printed();
    };
    const lookedAt = await inodeAfter(async (channel) => {
      const textAt = async (path: string) => Buffer.from((await channel.call('guestRead', path))!).toString();
      const [{ name }] = (await channel.call('guestList', '/tmp'))!;
      assert.equal(await textAt(`/tmp/${name}`), '\0\x01');
      assert.match(await textAt('/tmp/link'), /^root:/);
      assert.match(await textAt('/proc/self/status'), /^Name:\tseen\n/);
      assert.equal(await textAt('/home/user/work/seen.c'), text);
      for (const path of ['/', '/bin', '/dev', '/proc', '/usr/include'])
        assert.ok((await channel.call('guestList', path))!.length > 0);
      assert.equal(await channel.call('guestStat', '/tmp/later'), undefined);
    });
    assert.match(lookedAt, /^\d+$/);
    assert.equal(lookedAt, await inodeAfter(async () => {}));
  });

  it('passes on a flood of output whole and in order', async () => {
    const client = new Rig().connect();
    const text = `#include <string.h>
#include <unistd.h>
char big[2000001] = "a";
int main(void) {
  for (int i = 0; i < 2000; i++) write(1 + i % 2, "0123456789" + i % 10, 1);
  for (int i = 0; i < 500000; i++) memcpy(big + 1 + 4 * i, "😀", 4);
  write(1, big, sizeof big);
}`;
    await client.run({ program: file('flood.c', text) });
    const outputs = client.bodiesOf('output').map(({ output }) => output);
    assert.ok(outputs.join('') === `${'0123456789'.repeat(200)}a${'😀'.repeat(500_000)}`);
    assert.ok(outputs.every((output) => output.length < 100_000 && !/\p{Surrogate}/u.test(output)));
  });

  for (const command of ['terminate', 'disconnect']) {
    it(`is ended by ${command} when it is too busy to answer`, async () => {
      const rig = new Rig();
      const client = rig.connect();
      await client.run({ program: file('hello.c', HELLO), stopOnEntry: true }, 'stopped');
      await rig.hang();
      const threads = client.request('threads');
      const own = assert.rejects(client.adapter.request('processes', {}), /The machine has stopped/);
      assert.ok((await client.request(command)).success);
      assert.equal((await threads).success, false);
      await own;
      await rig.allEnded();
      assert.ok((await client.request('disconnect')).success);
      assert.equal(client.bodiesOf('terminated').length, 1);
    });
  }

  it('fails a launch that Stop cuts short, without a dialog', async () => {
    const rig = new Rig();
    const client = rig.connect();
    await client.request('initialize');
    await rig.hang();
    const [launch] = await Promise.all([client.request('launch', { program: 'a.c' }), client.request('terminate')]);
    assert.deepEqual([launch.success, launch.body.error.showUser], [false, false]);
    await rig.allEnded();
  });

  it('is replaced at a restart when it is too busy to answer', async () => {
    const rig = new Rig();
    const client = rig.connect();
    const program = file('again.c', HELLO);
    await client.run({ program, stopOnEntry: true, console: 'terminal' }, 'stopped');
    const { traceVersion } = client.bodiesOf('stateChanged').at(-1);
    await rig.hang();
    file('again.c', `\n${HELLO}`);

    const [restart] = await Promise.all([
      client.request('restart', { arguments: { program, console: 'terminal' } }),
      client.next('initialized'),
    ]);
    assert.ok(restart.success);
    await client.request('setBreakpoints', { source: { path: program }, breakpoints: [{ line: 5 }] });
    const [{ body }] = await Promise.all([client.next('stopped'), client.request('configurationDone')]);
    const { stackFrames } = (await client.request('stackTrace', { threadId: body.threadId })).body;
    assert.deepEqual([body.reason, stackFrames[0].line], ['breakpoint', 5]);
    assert.deepEqual(client.bodiesOf('terminalRemoved'), [{ terminal: 0 }]);
    assert.equal(client.bodiesOf('terminalOpened').length, 2);
    assert.ok(client.bodiesOf('stateChanged').at(-1).traceVersion > traceVersion);
    await client.request('disconnect');
    await rig.allEnded();
  });

  it('is replaced at a restart during the launch, which then succeeds too', async () => {
    const rig = new Rig();
    const client = rig.connect();
    await client.request('initialize');
    await rig.hang();
    const launch = client.request('launch', { program: file('hello.c', HELLO) });
    const responses = await Promise.all([launch, client.request('restart')]);
    assert.deepEqual(
      responses.map(({ success }) => success),
      [true, true],
    );
    await Promise.all([client.next('terminated'), client.request('configurationDone')]);
    assert.equal(client.printed(), 'hello\n');
  });

  it('ends the session if the program no longer builds for its replacement', async () => {
    const rig = new Rig();
    const client = rig.connect();
    await client.run({ program: file('again.c', HELLO), stopOnEntry: true }, 'stopped');
    await rig.hang();
    file('again.c', 'int main(void) { return missing; }');
    const [restart] = await Promise.all([client.request('restart'), client.next('terminated')]);
    assert.match(restart.message!, /again\.c does not compile/);
    await rig.allEnded();
  });

  it('never refuses a restart, and keeps the earlier run if the program no longer builds', async () => {
    const client = new Rig().connect();
    const failures: unknown[] = [];
    client.adapter.onRestart = (failure) => failures.push(failure?.showUser);
    await client.run({ program: file('again.c', HELLO), stopOnEntry: true, console: 'terminal' }, 'stopped');
    file('again.c', 'int main(void) { return missing; }');
    assert.ok((await client.request('restart')).success);
    file('again.c', HELLO);
    await Promise.all([client.request('restart'), client.next('stateChanged')]);
    assert.deepEqual(failures, [false, undefined]);
  });

  it('never refuses a restart that Stop has overtaken', async () => {
    const rig = new Rig();
    const client = rig.connect();
    await client.run({ program: file('again.c', HELLO), stopOnEntry: true }, 'stopped');
    await rig.hang();
    const [restart, stop] = await Promise.all([client.request('restart'), client.request('terminate')]);
    assert.deepEqual([restart.success, stop.success, client.bodiesOf('terminated').length], [true, true, 1]);
    await rig.allEnded();
  });

  const CRASHES = {
    throw: /internal error in Sysglass: a fault of ours/,
    reject: /internal error in Sysglass: a fault of ours/,
    exit: /its thread ended with status 3/,
    hoard: /ran out of memory/,
  };
  for (const [order, report] of Object.entries(CRASHES)) {
    it(`is reported, and ends the session, when it crashes (${order})`, async () => {
      const rig = new Rig({}, { maxOldGenerationSizeMb: 128 });
      const client = rig.connect();
      await client.run({ program: file('hello.c', HELLO), stopOnEntry: true }, 'stopped');
      rig.threads[0].postMessage(order);
      await client.next('terminated');
      assert.match(client.printed('important'), report);
      assert.ok((await client.request('disconnect')).success);
      await rig.allEnded();
    });
  }

  describe('exploring', () => {
    function explore(rig: Rig, text: string, onProgress?: (runs: number) => void) {
      let cancel!: (value?: unknown) => void;
      const cancelled = new Promise((resolve) => (cancel = resolve));
      const job = { program: file('explored.c', text), compilerArgs: [], files: rig.files, cancelled, onProgress };
      return { explored: exploreInWorker(rig.workers, job), cancel };
    }

    it('gives its outcomes, and leaves no thread', async () => {
      const rig = new Rig();
      const { runs, outcomes } = (await explore(rig, HELLO).explored)!;
      assert.deepEqual(
        outcomes.map((outcome) => [outcome.stdout, outcome.runs]),
        [['hello\n', runs]],
      );
      await rig.allEnded();
    });

    it('can be cancelled while it runs', async () => {
      const rig = new Rig();
      const { explored, cancel } = explore(rig, 'int main(void) { for (;;); }', () => cancel());
      assert.equal((await explored)?.runs ?? 0, 0);
      await rig.allEnded();
    });

    it('can be cancelled when the worker is too busy to answer', async () => {
      const rig = new Rig();
      const { explored, cancel } = explore(rig, 'int main(void) { for (;;); }');
      await rig.hang();
      cancel();
      assert.equal(await explored, undefined);
      await rig.allEnded();
    });

    it('fails with the cause of a crash, or of a failed build', async () => {
      await assert.rejects(explore(new Rig(), 'int main(void) { return missing; }').explored, /error: .*missing/);
      const rig = new Rig();
      const { explored } = explore(rig, 'int main(void) { for (;;); }');
      rig.threads[0].postMessage('throw');
      await assert.rejects(explored, /a fault of ours/);
    });
  });
});

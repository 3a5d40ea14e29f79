import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { InlineClient } from './inline-client';
import { execute, millisecondsOf, ratio, scratchFile, sysglass, workload, type Row } from './measure';

const COMPUTING_MILLISECONDS = 10_000;
const EVENTS = 1_000_000;
const REPEATS = 20;
const MEGABYTE = 2 ** 20;

const COMPUTING = `static int table[1 << 20];
static unsigned mix(unsigned value) {
    return value * 2654435761u + 1;
}
int main(void) {
    for (unsigned value = 1;;) {
        value = mix(value);
        table[value >> 12] += 1;
    }
}`;

const CALLING = `#include <fcntl.h>
#include <unistd.h>
int main(void) {
    int fd = open("data", O_RDWR | O_CREAT, 0600);
    for (long round = 0;; round++) {
        write(fd, &round, sizeof round);
        lseek(fd, 0, SEEK_SET);
    }
}`;

function heapBytes(): number {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The slowest of several tries. A Pause is timed from when it is due, since the client waits for its turn too. */
async function measureResponses(client: InlineClient): Promise<Record<string, number>> {
  const slowest = { step: 0, 'step back': 0, pause: 0 };
  for (let round = 0; round < REPEATS; round++) {
    await client.request('continue');
    const wait = 30 + 7 * round;
    const paused = await millisecondsOf(() => sleep(wait).then(() => client.go('pause', { threadId: 2 })));
    slowest.pause = Math.max(slowest.pause, paused - wait);
    slowest['step back'] = Math.max(slowest['step back'], await millisecondsOf(() => client.go('stepBack')));
    slowest.step = Math.max(slowest.step, await millisecondsOf(() => client.go('next')));
  }
  return slowest;
}

async function measureAfter(
  title: string,
  text: string,
  runLong: (client: InlineClient) => Promise<void>,
): Promise<Row[]> {
  const client = await InlineClient.launch({ program: scratchFile('long.c', text), stopOnEntry: true });
  await client.go('configurationDone');
  const { physical } = client.session.context.debuggee.machine.hardware;
  const before = heapBytes() + physical.bytes.length;
  await client.request('continue');
  await runLong(client);
  await client.go('pause', { threadId: 2 });
  const history = (heapBytes() + physical.bytes.length - before) / MEGABYTE;
  const responses = Object.entries(await measureResponses(client));
  await client.request('disconnect');
  return [
    ...responses.map(([name, value]) => ({ name: `${name} after ${title}`, value, unit: `ms, slowest of ${REPEATS}` })),
    { name: `history after ${title}`, value: history, unit: 'MB' },
  ];
}

/** A client in one process: it launches, and ends at the first stop or at the end. */
const CLIENT = `const [cli, program, line] = process.argv.slice(2);
const adapter = require('child_process').spawn(process.execPath, [cli, 'dap'], { stdio: ['pipe', 'pipe', 'inherit'] });
const breakpoints = { source: { path: program }, breakpoints: [{ line: Number(line) }] };
Object.entries({ initialize: {}, launch: { program }, setBreakpoints: breakpoints, configurationDone: {} })
  .map(([command, args], seq) => JSON.stringify({ type: 'request', seq: seq + 1, command, arguments: args }))
  .forEach((json) => adapter.stdin.write('Content-Length: ' + Buffer.byteLength(json) + '\\r\\n\\r\\n' + json));
adapter.stdout.on('data', (data) => {
  if (/"success":false/.test(data)) throw new Error(String(data));
  if (/"event":"(stopped|terminated)"/.test(data)) adapter.stdin.end();
});`;

function debugging(program: string, line: number): string[] {
  const [node, cli] = sysglass();
  return [node, scratchFile('client.cjs', CLIENT), cli, program, String(line)];
}

function measureFirstStop(): Row {
  const functions = Array.from(
    { length: 62 },
    (_, each) => `int work${each}(int n) {
    char text[32];
    int sum = 0;
    for (int i = 0; i < n; i++)
        sum += snprintf(text, sizeof text, "%d", i * ${each});
    return sum + strlen(text);
}

`,
  );
  const calls = functions.map((_, each) => `work${each}(3)`).join(' + ');
  const includes = '#include <stdio.h>\n#include <string.h>\n';
  const text = `${includes}${functions.join('')}int main(void) {\n    return ${calls};\n}`;
  const [program, line] = [scratchFile('lines.c', text), text.split('\n').length - 1];
  const peer = ['sh', '-c', `gcc -g lines.c -o lines && gdb -q -batch -ex 'break ${line}' -ex run lines`];
  if (!execute(peer).stdout.includes('Breakpoint 1,')) throw new Error('gdb did not stop at its breakpoint');
  const value = ratio(debugging(program, line), peer, { rounds: 5, sameOutput: false });
  return { name: 'F5 to first breakpoint, 500 lines', value, unit: 'x gcc and gdb' };
}

export async function measureDebugger(): Promise<Row[]> {
  const speeds = ['calls', 'arrays', 'small-calls'].map((name) => {
    const value = ratio(debugging(workload(name), 1e6), sysglass('run', workload(name)), { sameOutput: false });
    return { name: `under the debugger, ${name}`, value, unit: 'x sysglass run' };
  });
  const untilEvents = async ({ session }: InlineClient): Promise<void> => {
    while (session.context.debuggee.trace.end < EVENTS) await sleep(10);
  };
  return [
    measureFirstStop(),
    ...speeds,
    ...(await measureAfter('10 s of computing', COMPUTING, () => sleep(COMPUTING_MILLISECONDS))),
    ...(await measureAfter('a million calls', CALLING, untilEvents)),
  ];
}

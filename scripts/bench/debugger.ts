import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { debugToLine } from '../dap-script';
import { InlineClient } from './inline-client';
import { CLI, COMPUTE, execute, millisecondsOf, scratchFile, sysglass, withMean, workload, type Row } from './measure';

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

/** Divides the best times of debugging up to the last `return` and of a peer, which run by turns. */
async function debuggingRatio(program: string, peer: (line: number) => string[], rounds: number): Promise<number> {
  const line =
    readFileSync(program, 'utf8')
      .split('\n')
      .findLastIndex((text) => text.includes('return')) + 1;
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    ours = Math.min(ours, await debugToLine(CLI, program, line));
    theirs = Math.min(theirs, execute(peer(line)).seconds);
  }
  return ours / theirs;
}

async function measureFirstStop(): Promise<Row> {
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
  const program = scratchFile('lines.c', text);
  const peer = (line: number): string[] => [
    'sh',
    '-c',
    `gcc -g lines.c -o lines && gdb -q -batch -ex 'break ${line}' -ex run lines | grep 'Breakpoint 1,'`,
  ];
  const value = await debuggingRatio(program, peer, 7);
  return { name: 'F5 to first breakpoint, 500 lines', value, unit: 'x gcc and gdb' };
}

export async function measureDebugger(): Promise<Row[]> {
  const speeds: Row[] = [];
  for (const name of COMPUTE) {
    const value = await debuggingRatio(workload(name), () => sysglass('run', workload(name)), 2);
    speeds.push({ name: `under the debugger, ${name}`, value, unit: 'x sysglass run' });
  }
  const untilEvents = async ({ session }: InlineClient): Promise<void> => {
    while (session.context.debuggee.trace.end < EVENTS) await sleep(10);
  };
  return [
    await measureFirstStop(),
    ...withMean('under the debugger', speeds),
    ...(await measureAfter('10 s of computing', COMPUTING, () => sleep(COMPUTING_MILLISECONDS))),
    ...(await measureAfter('a million calls', CALLING, untilEvents)),
  ];
}

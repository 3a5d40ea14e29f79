import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleSuite, launchBrowser, newWindow, runSuite } from '../editor/browser';
import { BOTH_HOSTS, chosenHosts, SERVERS, type HostName } from '../editor/servers';
import { packageExtension } from '../editor/vsix';
import { SCRATCH, workload, type Row } from './measure';

const FUNCTIONS = 500;

/** Ten lines each. */
function functionText(number: number): string {
  return `static long work${number}(int n) {
    char text[32];
    long sum = snprintf(text, sizeof text, "%d", n * ${number});
    for (int i = 0; i < 100 * n; i++)
        sum += i % 3 ? text[i % 2] : i * ${number};
    if (sum < 0)
        perror(text);
    return sum + strlen(text);
}

`;
}

/** The probe sets a breakpoint at each line that ends in `// stop`. */
function largeProgram(): string {
  const numbers = Array.from({ length: FUNCTIONS }, (_, number) => number);
  return `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

${numbers.map(functionText).join('')}int main(void) {
    size_t size = 400 << 20; // stop
    for (int round = 0; round < 100; round++)
        printf("%ld\\n", ${numbers.map((number) => `work${number}(round)`).join(' + ')});
    char *block = malloc(size); // stop
    for (int line = 0; line < 50000; line++)
        printf("line %d of a flood of output, with a system call for each\\n", line);
    memset(block, 1, size); // stop
    for (int value = 2;; value++)
        memset(block, value, size);
}
`;
}

async function measureHost(host: HostName, vsix: string, suite: string): Promise<Row[]> {
  const home = join(SCRATCH, host);
  const folder = join(home, 'work');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'large.c'), largeProgram());
  copyFileSync(workload('hello'), join(folder, 'hello.c'));
  const server = await SERVERS[host]({ vsix, folder, home, suite });
  const browser = await launchBrowser();
  try {
    const log = await runSuite(await newWindow(browser), server.url);
    const rows = JSON.parse(/^ROWS (.*)$/m.exec(log)![1]) as Row[];
    return rows.map((row) => ({ ...row, name: `${host} host, ${row.name}` }));
  } finally {
    await browser.close();
    server.stop();
  }
}

/** Runs `editor-probe.ts` in real workbenches, beside the extension that has been built in `checkout`. */
export async function measureEditor(checkout: string): Promise<Row[]> {
  const [vsix, suite] = [join(SCRATCH, 'sysglass.vsix'), join(SCRATCH, 'probe.js')];
  await packageExtension(vsix, checkout);
  await bundleSuite(join(__dirname, 'editor-probe.ts'), suite);
  const rows: Row[] = [];
  for (const host of chosenHosts(BOTH_HOSTS)) rows.push(...(await measureHost(host, vsix, suite)));
  return rows;
}

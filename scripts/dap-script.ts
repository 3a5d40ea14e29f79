import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** The requests that start a program under the debugger with one breakpoint, as they go to an adapter's stdin. */
function launchRequests(program: string, line: number): string {
  const setBreakpoints = { source: { path: program }, breakpoints: [{ line }] };
  return Object.entries({ initialize: {}, launch: { program }, setBreakpoints, configurationDone: {} })
    .map(([command, args], index) => JSON.stringify({ type: 'request', seq: index + 1, command, arguments: args }))
    .map((json) => `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`)
    .join('');
}

/** Starts `sysglass dap`, and ends it at the first breakpoint. Returns the seconds until that stop. */
export async function debugToLine(cli: string, program: string, line: number, env = process.env): Promise<number> {
  const started = performance.now();
  const adapter = spawn(process.execPath, [cli, 'dap'], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  adapter.stdin.write(launchRequests(program, line));
  let heard = '';
  let seconds: number | undefined;
  adapter.stdout.on('data', (data: Buffer) => {
    heard += data.toString();
    if (/"reason":"breakpoint"/.test(heard)) seconds ??= (performance.now() - started) / 1000;
    if (/"success":false|"event":"(stopped|terminated)"/.test(heard)) adapter.stdin.end();
  });
  await once(adapter, 'close');
  if (seconds === undefined) throw new Error(`${program} did not stop at line ${line}: ${heard}`);
  return seconds;
}

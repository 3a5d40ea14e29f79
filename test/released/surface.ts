/** Uses a build of Sysglass from outside, and lists what a script, a launch.json or another editor could rely on. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Session } from '../debug-adapter/support';
import { folderWith, sysglass } from '../support/cli';

const PROGRAM = readFileSync(join(__dirname, 'everything.c'), 'utf8');
const COMMANDS = ['run', 'trace', 'check', 'explore', 'shell', 'man', 'dap', 'lsp'];

/** Each key of a JSON value with its type, such as `findings[].line: number`. */
function shapeOf(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return [`${path}: array`, ...value.flatMap((item) => shapeOf(item, `${path}[]`))];
  if (typeof value !== 'object' || value === null) return [`${path}: ${value === null ? 'null' : typeof value}`];
  return [`${path}: object`, ...Object.entries(value).flatMap(([key, item]) => shapeOf(item, `${path}.${key}`))];
}

interface Schema {
  type?: string | string[];
  enum?: string[];
  items?: Schema;
  properties?: Record<string, Schema>;
}

function acceptedBy({ type = [], enum: values = [], items, properties = {} }: Schema, path: string): string[] {
  return [
    ...[type].flat().map((each) => `${path}: ${each}`),
    ...values.map((value) => `${path} = ${value}`),
    ...(items ? acceptedBy(items, `${path}[]`) : []),
    ...Object.entries(properties).flatMap(([name, schema]) => acceptedBy(schema, `${path}.${name}`)),
  ];
}

function manifest() {
  const { contributes, bin } = JSON.parse(readFileSync(join(__dirname, '..', '..', 'package.json'), 'utf8'));
  const [{ type, configurationAttributes }] = contributes.debuggers;
  return [
    ...Object.keys(bin).map((name) => `bin ${name}`),
    ...contributes.commands.map(({ command }: { command: string }) => `command ${command}`),
    ...acceptedBy(configurationAttributes.launch, `launch ${type}`),
    ...Object.entries<Schema>(contributes.configuration.properties).flatMap(([name, schema]) =>
      acceptedBy(schema, `setting ${name}`),
    ),
  ];
}

function options() {
  return COMMANDS.flatMap((command) => {
    const help = sysglass('.', [command, '--help']).stdout;
    const flags = [...help.matchAll(/^ {2}(-[-\w]+)/gm)].map(([, flag]) => `${command} ${flag}`);
    return help.startsWith(`Usage: sysglass ${command}`) ? [command, ...flags] : [];
  });
}

function reports() {
  const folder = folderWith({ 'main.c': PROGRAM });
  const written = (...args: string[]) => {
    sysglass(folder, [...args, 'main.c']);
    return readFileSync(join(folder, 'out'), 'utf8');
  };
  const traced = written('trace', '--json', '-o', 'out', '-e', 'inject=getppid:retval=7').trim().split('\n');
  return [
    ...traced.map((line) => JSON.parse(line)).flatMap((event) => shapeOf(event, `trace ${event.kind}`)),
    ...shapeOf(JSON.parse(written('check', '--report', 'out')), 'check'),
    ...shapeOf(JSON.parse(written('explore', '--runs', '3', '--report', 'out')), 'explore'),
  ];
}

async function protocol() {
  const session = await Session.open(PROGRAM);
  const seen = Object.keys(session.capabilities).map((name) => `capability ${name}`);
  for (const { filter } of session.capabilities.exceptionBreakpointFilters!) seen.push(`filter ${filter}`);
  const ask = async (command: string, args: object = {}) => {
    const body = await session.request(command, args);
    seen.push(`request ${command}`, ...(body ? shapeOf(body, command) : []));
    return body;
  };
  const move = async (command: string, args: object = {}) => {
    await session.go(command, args);
    seen.push(`request ${command}`);
  };
  await session.launch({ console: 'terminal', check: true, compilerArgs: ['-Wall'], time: 1_750_000_000 });
  await session.breakAt('busy');
  await session.request('setExceptionBreakpoints', { filters: [] });
  await session.go('configurationDone');
  const { threadId } = session.stop;

  const { moment, inodes } = await ask('kernelState', { expanded: [], walk: { pid: threadId, path: '/no/such' } });
  await ask('kernelState', { inode: inodes.find(({ path }: { path: string }) => path.endsWith('/data')).id });
  await ask('processes');
  await ask('trace', {
    start: 0,
    count: 500,
    filter: { pids: [threadId], calls: '!brk', failedOnly: false, text: '(' },
  });
  await ask('lastCalls', { path: session.path() });
  await ask('changedFiles');
  await ask('freeze', { threadId, threadOnly: true });
  await ask('thaw', { threadId, threadOnly: true });
  await ask('sendSignal', { threadId, signal: 'URG' });
  const { terminal } = await ask('newTerminal', { user: 'alice' });
  await ask('resizeTerminal', { terminal, columns: 100, rows: 30 });
  await ask('input', { terminal, text: 'true\n' });
  await ask('closeTerminal', { terminal });
  await move('nextSystemCall', { threadId });
  await move('stepProcess', { threadId, step: 'over', granularity: 'line' });
  await move('stepIntoLibrary', { threadId });
  await move('previousSystemCall', { threadId });
  await move('goToMoment', { moment });
  await move('goToEvent', { index: 0 });
  const events = 'diagnostics findings stateChanged terminalOpened terminalOutput terminalReset terminalRemoved';
  for (const name of events.split(' '))
    seen.push(...session.bodies(name).flatMap((body) => shapeOf(body, `event ${name}`)));
  // The keys of `stat` are labels to show.
  return seen.filter((line) => !line.startsWith('kernelState.detail.stat.'));
}

export const SURFACES: Record<string, () => string[] | Promise<string[]>> = { manifest, options, reports, protocol };

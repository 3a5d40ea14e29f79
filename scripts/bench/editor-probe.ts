/**
 * Runs inside the extension host, as any other extension would, and sees how long that thread is held: a timer beats
 * as fast as it can, and the time between two beats is a hold. It uses nothing of Sysglass but the debug protocol.
 */
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { Row } from './measure';

/** Each phase goes on for this long after its stop, which is when the panels and the terminal catch up. */
const AFTERMATH_MILLISECONDS = 1000;
/** A person's pause between two launches. */
const PAUSE_MILLISECONDS = 3000;
const STOP_AFTER_MILLISECONDS = 100;
const LAUNCHES = 8;
const THREAD = { threadId: 2 };

const folder = vscode.workspace.workspaceFolders![0];
const sleep = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A debug session, from before its start. */
class Watched {
  private session?: vscode.DebugSession;
  private readonly waiting = new Map<string, () => void>();

  constructor(program: string) {
    const tracking = vscode.debug.registerDebugAdapterTrackerFactory('sysglass', {
      createDebugAdapterTracker: (session) => {
        this.session = session;
        tracking.dispose();
        return {
          onWillReceiveMessage: ({ command }: DebugProtocol.Request) => this.waiting.get(command)?.(),
          onDidSendMessage: (sent: DebugProtocol.Event | DebugProtocol.Response) =>
            this.waiting.get('event' in sent ? sent.event : `${sent.command} answered`)?.(),
          onWillStopSession: () => this.waiting.get('end')?.(),
        };
      },
    });
    void vscode.debug.startDebugging(folder, { type: 'sysglass', request: 'launch', name: program, program });
  }

  /** The time of the next request or event of this name, of `REQUEST answered`, or of the session's `end`. */
  next(name: string): Promise<number> {
    return new Promise((resolve) => this.waiting.set(name, () => resolve(performance.now())));
  }

  async go(command: string): Promise<void> {
    await Promise.all([this.next('stopped'), this.session!.customRequest(command, THREAD)]);
  }

  /** Makes sure that a phase has done its work. */
  async expect(expression: string): Promise<void> {
    const { result } = await this.session!.customRequest('evaluate', { expression });
    if (result !== '1') throw new Error(`${expression} is ${result}`);
  }

  async stop(): Promise<void> {
    await Promise.all([this.next('end'), vscode.debug.stopDebugging(this.session)]);
  }

  /** Stop is timed from when it is due, since a thread that is held cannot even ask for it. */
  async timeStopAfter(request: string): Promise<number> {
    const due = (await this.next(request)) + STOP_AFTER_MILLISECONDS;
    await sleep(STOP_AFTER_MILLISECONDS);
    await this.stop();
    return performance.now() - due;
  }

  resume(): void {
    void this.session!.customRequest('continue', THREAD);
  }
}

/** The mean weighs each hold by its length, so it is the hold that something which comes at a random time runs into. */
async function holdsWhile(phase: string, work: () => Promise<unknown>): Promise<Row[]> {
  const started = performance.now();
  let [lastBeat, worst, sumOfSquares] = [started, 0, 0];
  const beat = (): void => {
    const hold = performance.now() - lastBeat;
    lastBeat += hold;
    worst = Math.max(worst, hold);
    sumOfSquares += hold * hold;
  };
  const timer = setInterval(beat, 1);
  await work();
  await sleep(AFTERMATH_MILLISECONDS);
  clearInterval(timer);
  beat();
  return [
    { name: `held while it ${phase}`, value: worst, unit: 'ms, worst' },
    { name: `held while it ${phase}`, value: sumOfSquares / (lastBeat - started), unit: 'ms, mean' },
  ];
}

async function openWithBreakpoints(name: string, stopsAt: RegExp): Promise<void> {
  const { document } = await vscode.window.showTextDocument(vscode.Uri.joinPath(folder.uri, name));
  const lines = document.getText().split('\n');
  const places = lines.flatMap((text, line) => (stopsAt.test(text) ? new vscode.Position(line, 0) : []));
  vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
  vscode.debug.addBreakpoints(places.map((at) => new vscode.SourceBreakpoint(new vscode.Location(document.uri, at))));
  await vscode.extensions.getExtension('sysglass.sysglass')!.activate();
  await sleep(PAUSE_MILLISECONDS);
}

function firstAndLater(name: string, [first, ...later]: number[]): Row[] {
  return [
    { name: `${name}, first`, value: first, unit: 'ms' },
    { name: `${name}, later`, value: later.sort((a, b) => a - b)[later.length >> 1], unit: 'ms, median' },
  ];
}

/** Most of the way to a breakpoint is the workbench's work, so the build is also timed by itself. */
async function measureLaunches(): Promise<Row[]> {
  await openWithBreakpoints('hello.c', /return/);
  const [whole, builds]: number[][] = [[], []];
  for (let round = 0; round < LAUNCHES; round++) {
    const started = performance.now();
    const watched = new Watched('hello.c');
    const steps = ['launch', 'launch answered', 'stopped'].map((name) => watched.next(name));
    const [asked, answered, stopped] = await Promise.all(steps);
    whole.push(stopped - started);
    builds.push(answered - asked);
    await sleep(AFTERMATH_MILLISECONDS);
    await watched.stop();
    await sleep(AFTERMATH_MILLISECONDS);
  }
  return [...firstAndLater('F5 to a breakpoint', whole), ...firstAndLater('the launch request', builds)];
}

async function measureLargeProgram(): Promise<Row[]> {
  await openWithBreakpoints('large.c', /\/\/ stop$/);
  const rows = await holdsWhile('does nothing', () => sleep(PAUSE_MILLISECONDS));
  let watched!: Watched;
  rows.push(...(await holdsWhile('builds 5,000 lines', () => (watched = new Watched('large.c')).next('stopped'))));
  rows.push(...(await holdsWhile('runs', () => watched.go('continue'))));
  rows.push(...(await holdsWhile('floods the terminal', () => watched.go('continue'))));
  rows.push(...(await holdsWhile('fills 400 MB', () => watched.go('next'))));
  await watched.expect('block[size - 1] == 1');
  rows.push(...(await holdsWhile('steps back', () => watched.go('stepBack'))));
  await watched.expect('block[size - 1] == 0');

  const inFill = watched.timeStopAfter('continue');
  watched.resume();
  rows.push({ name: 'Stop during a fill', value: await inFill, unit: 'ms' });
  await sleep(PAUSE_MILLISECONDS);
  rows.push({ name: 'Stop during a build', value: await new Watched('large.c').timeStopAfter('launch'), unit: 'ms' });
  return rows;
}

export async function run(): Promise<void> {
  const rows = [...(await measureLaunches()), ...(await measureLargeProgram())];
  console.log(`ROWS ${JSON.stringify(rows)}`);
}

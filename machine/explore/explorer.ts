import { Checker } from '../../analysis/findings/checker';
import { identityOf, type Finding } from '../../analysis/findings/finding';
import { findingsOf } from '../../analysis/findings/log';
import { decodeText, toByteString } from '../../common/bytes';
import { HostStream, StreamConsole } from '../../kernel/console/stream-console';
import type { Image } from '../../kernel/cpu/image';
import type { Host } from '../../kernel/host';
import { Machine } from '../../kernel/machine';
import { shellStatus } from '../../kernel/process/exit';
import { launch, type LaunchRequest } from '../../kernel/process/launch';
import { BatchRun } from '../run/batch';
import { softwareWith } from '../run/software';
import type { Programs } from '../toolchain/programs';

export const DEFAULT_RUNS = 1000;
/** A schedule that takes more than this counts as endless. */
const MAX_TICKS = 1e9;
/** Small, since a slice may be nothing but slow system calls. */
const SLICE_TICKS = 20_000;
const MAX_STDOUT = 1 << 20;
const MAX_OUTCOMES = 10_000;
const STUCK_STATUS = 124;

export interface Subject extends Pick<LaunchRequest, 'args' | 'environment' | 'account'> {
  readonly name: string;
  readonly image: Image;
  readonly time: number;
  readonly stdin?: Uint8Array;
}

export interface Trial {
  readonly seed: number;
  readonly stdout: string;
  readonly exit: number;
  readonly findings: readonly Finding[];
  /** The program read its standard input. */
  readonly readsInput: boolean;
}

/** Checks one build under one schedule after another. */
export class Explorer {
  private readonly machine: Machine;

  constructor(
    programs: Programs,
    host: Host,
    private readonly subject: Subject,
  ) {
    this.machine = new Machine(softwareWith(programs), host, { seed: 0, time: subject.time });
  }

  /** Runs a slice for each step of the iteration, so that the caller can stay responsive or give up. */
  *trial(seed: number): Generator<void, Trial> {
    const { machine } = this;
    const { name, image, time, stdin, ...request } = this.subject;
    machine.reboot({ seed, time });
    const { kernel } = machine;
    const checker = new Checker(machine);
    let stdout = '';
    let readsInput = false;
    machine.observe({
      output: (_console, stream, bytes) =>
        void (stream === 1 && stdout.length < MAX_STDOUT && (stdout += toByteString(bytes))),
      callEntered: ({ syscall, args, process }) =>
        void (readsInput ||=
          syscall.name.startsWith('read') && process.descriptors.find(args[0])?.file instanceof HostStream),
    });
    const console = new StreamConsole(kernel);
    if (stdin) console.receive(stdin);
    console.endInput();
    const batch = new BatchRun(
      machine,
      launch(kernel, { ...request, path: kernel.fileSystem.installProgram(name, image), console }).pid,
    );
    let progress = batch.runUnattended(SLICE_TICKS);
    for (; progress.kind === 'running' && kernel.clock.moment < MAX_TICKS; progress = batch.runUnattended(SLICE_TICKS))
      yield;
    checker.finish(progress.kind === 'ended' || progress.kind === 'deadlock' ? progress.kind : 'cutShort');
    const exit = progress.kind === 'ended' ? shellStatus(progress.status) : STUCK_STATUS;
    return { seed, stdout: decodeText(stdout), exit, findings: findingsOf(kernel), readsInput };
  }
}

export interface Share {
  /** The lowest seed that shows it. */
  seed: number;
  runs: number;
}

/** What a set of trials has shown. The order in which they are added does not matter. */
export class Exploration {
  runs = 0;
  private readonly outcomesByText = new Map<string, Share & Pick<Trial, 'stdout' | 'exit'>>();
  private readonly findingsByIdentity = new Map<string, Share & Finding>();

  private static count<T extends object>(shares: Map<string, Share & T>, key: string, seed: number, value: T): void {
    const known = shares.get(key);
    if (!known && shares.size >= MAX_OUTCOMES) return;
    shares.set(key, { ...(known && known.seed < seed ? known : { ...value, seed }), runs: (known?.runs ?? 0) + 1 });
  }

  add({ seed, stdout, exit, findings }: Trial): void {
    this.runs++;
    Exploration.count(this.outcomesByText, `${exit} ${stdout}`, seed, { stdout, exit });
    for (const finding of findings) Exploration.count(this.findingsByIdentity, identityOf(finding), seed, finding);
  }

  /** Commonest first. */
  get outcomes(): (Share & Pick<Trial, 'stdout' | 'exit'>)[] {
    return [...this.outcomesByText.values()].sort((a, b) => b.runs - a.runs || a.seed - b.seed);
  }

  get findings(): (Share & Finding)[] {
    return [...this.findingsByIdentity.values()].sort((a, b) => a.seed - b.seed || a.moment - b.moment);
  }
}

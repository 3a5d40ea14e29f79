import { describeCrash, isCrash } from '../../analysis/crash';
import { Checker } from '../../analysis/findings/checker';
import { message, type Message } from '../../common/messages/message';
import type { InputSource } from '../../kernel/console/stream-console';
import type { Image } from '../../kernel/cpu/image';
import { programPath } from '../../kernel/files/file-system';
import type { Host } from '../../kernel/host';
import type { Kernel } from '../../kernel/kernel';
import { Machine, type Stop } from '../../kernel/machine';
import type { Observer } from '../../kernel/observer';
import { History } from '../history/history';
import { Injector } from '../injection';
import type { Programs } from '../toolchain/programs';
import type { Build } from './build';
import { Endings, type Ending, type Progress } from './endings';
import { FolderWatch } from './folder-watch';
import { InputLog } from './input-log';
import type { Input } from './inputs';
import type { Launch, OwnProgram } from './launch';
import { Pacer } from './pacer';
import { atTick, earlier, type Position } from './position';
import { softwareWith } from './software';
import { programName, startOnConsoles, type Start, type Started } from './start';
import { Timeline } from './timeline';

/** A run that cannot go back may be fed gigabytes, and must not keep them all. */
const MAX_LOGGED_BYTES = 64 << 20;

/** What a front end lends to a run. */
export interface Surroundings {
  readonly host: Host;
  /** Real milliseconds. */
  readonly now: () => number;
  /** The first program's standard input, if that is a pipe and the launch does not have it. */
  readonly stdin?: InputSource;
  /** Keep checkpoints, so that the run can go back. */
  readonly rewinds?: boolean;
  /** The log of an earlier run of the same launch, to be repeated. Such a run can go back too. */
  readonly replays?: InputLog;
  /** The machine of a finished run of the same build, which is much quicker to boot again than a new one. */
  readonly reuses?: Machine;
  /** Makes an observer that has to hear the programs start, as a trace that begins with `execve` does. */
  readonly firstObserver?: (kernel: Kernel) => Observer;
}

function nameOf({ compile, sources }: OwnProgram, launch: Launch): string {
  return (compile ?? launch.compile)?.programName ?? programName(sources[0]);
}

/** Puts the user's programs into the machine. Two that differ but have one name are told apart by a number. */
function install({ fileSystem }: Kernel, { launch, images }: Build): Start[] {
  const names = new Set<string>();
  const paths = new Map<Image, string>();
  return launch.programs.map((program, index) => {
    if (!('sources' in program)) return program;
    const image = images[index]!;
    const plain = nameOf(program, launch);
    const name = names.has(plain) ? `${plain}-${index + 1}` : plain;
    if (!paths.has(image)) paths.set(image, fileSystem.installProgram(name, image));
    names.add(name);
    return { ...program, path: paths.get(image)! };
  });
}

/**
 * One launch on one machine, from boot to its ending. A front end calls `advance` again and again, rests for as long as
 * the pacer says, and passes on the user's input with `give`.
 */
export class Run {
  readonly launch: Launch;
  readonly machine: Machine;
  /** All that has been built for it. */
  readonly programs: Programs;
  /** One for each program of the launch. */
  readonly started: readonly Started[];
  readonly timeline: Timeline;
  /** The timeline again, if the run can go back. */
  readonly history?: History;
  readonly pacer: Pacer;
  readonly folder: FolderWatch;
  /** Hears what Sysglass has to tell the user: notices, and why the process `pid` has crashed. */
  onRemark?: (remark: Message, pid?: number) => void;
  private readonly checker?: Checker;
  private readonly endings: Endings;

  /** A mistake in the launch's `inject` is a `FilterError`. */
  constructor(build: Build, surroundings: Surroundings) {
    const { host, now, stdin, replays, rewinds = replays !== undefined, reuses, firstObserver } = surroundings;
    const launch = (this.launch = build.launch);
    if (replays?.hasOverflowed) throw new Error('the run had more input than was logged, so it cannot be repeated');
    reuses?.reboot(launch);
    const machine = reuses ?? new Machine(softwareWith(build.programs), host, launch);
    this.machine = machine;
    this.programs = build.programs;
    if (launch.inject?.length) machine.kernel.interceptor = new Injector(launch.inject);
    machine.observe(this.remarks());
    this.checker = launch.check ? new Checker(machine) : undefined;
    if (firstObserver) machine.observe(firstObserver(machine.kernel));

    const log = replays ?? new InputLog(rewinds ? Infinity : MAX_LOGGED_BYTES);
    const { fileSystem } = machine.kernel;
    log.folder ??= fileSystem.hostFiles;
    fileSystem.hostFiles = log.folder;
    this.folder = new FolderWatch(machine, now);
    const source = log.through(stdin && this.folder.watching(stdin));
    this.started = install(machine.kernel, build).map((start, index) =>
      startOnConsoles(machine.kernel, start, index === 0 ? source : undefined),
    );
    const pids = this.started.map(({ pid }) => pid);
    this.endings = new Endings(machine, pids, launch.staysOpen ?? false);
    this.history = rewinds ? new History(machine, now, log) : undefined;
    if (this.history) this.history.onRestore = () => this.checker?.restored();
    this.timeline = this.history ?? new Timeline(machine, now, log);
    this.pacer = new Pacer(this.timeline, this.endings, now);
  }

  /** Going back replaces it, and every object in it. */
  get kernel(): Kernel {
    return this.machine.kernel;
  }

  private remarks(): Observer {
    return {
      notice: (notice, site) =>
        this.onRemark?.(site ? message('run.noticeAt', { file: site.file, line: site.line, notice }) : notice),
      signalTaken: (thread, info, effect) => {
        if (effect === 'end' && isCrash(info)) this.onRemark?.(describeCrash(thread, info), thread.process.pid);
      },
    };
  }

  observe(observer: Observer): void {
    this.timeline.observe(observer);
  }

  /** Typed keys and a new program bring the user's edits of the working folder with them. */
  give(input: Input): void {
    const { folder } = this;
    this.pacer.wake();
    const isTyped = input.kind === 'keys' || input.kind === 'echoedKeys';
    const update = isTyped ? folder.editsBefore(input.bytes) : input.kind === 'start' && folder.look();
    if (update) this.timeline.record({ kind: 'edits', update });
    this.timeline.record(input);
  }

  /** How to start one more of the user's programs, which has been built with this run's `programs`. */
  startOf(program: OwnProgram, image: Image): Start {
    const name = nameOf(program, this.launch);
    return { ...program, path: programPath(name), installs: this.programs.fileOf(image) };
  }

  /** Runs for a few milliseconds at most, and not past `goal`. */
  advance(goal?: Position): { stop: Stop; progress: Progress } {
    const { timeline, endings } = this;
    const stop = timeline.advance(earlier(goal, timeline.isLive ? atTick(endings.lastMoment) : undefined));
    return { stop, progress: timeline.isLive ? endings.progress(stop.kind === 'idle') : { kind: 'running' } };
  }

  /** Runs with no more input to come, and yields between stretches. It is cut short at the moment `limit`. */
  *unattended(limit: number): Generator<void, Ending> {
    for (;;) {
      const { progress } = this.advance(atTick(limit));
      if (progress.kind === 'ended' || progress.kind === 'deadlock') return progress;
      const waitsForEver = this.pacer.restAfter(progress, 'virtual') === Infinity;
      if (waitsForEver || this.kernel.clock.moment >= limit) return { kind: 'cutShort' };
      yield;
    }
  }

  /** Adds the findings that can be made only once the run is over. */
  finish({ kind }: Ending): void {
    this.checker?.finish(kind);
  }
}

import { identityOf, type Finding } from '../../analysis/findings/finding';
import { findingsOf } from '../../analysis/findings/log';
import { decodeText, toByteString } from '../../common/bytes';
import { HostStream } from '../../kernel/console/stream-console';
import type { Machine } from '../../kernel/machine';
import type { Build } from '../run/build';
import { exitCodeOf } from '../run/endings';
import { Run, type Surroundings } from '../run/run';
import { steadyHost } from './steady-host';

export const DEFAULT_RUNS = 1000;
/** A schedule that takes more than this counts as endless. */
const MAX_TICKS = 1e9;
const MAX_STDOUT = 1 << 20;
const MAX_OUTCOMES = 10_000;

export interface Trial {
  readonly seed: number;
  readonly stdout: string;
  readonly exit: number;
  readonly findings: readonly Finding[];
  /** The program read its standard input. */
  readonly readsInput: boolean;
}

/** Runs one build under one schedule after another. Its launch has to hold all of the standard input. */
export class Explorer {
  private machine?: Machine;
  private readonly surroundings: Surroundings;

  constructor(
    private readonly build: Build,
    { host, now }: Pick<Surroundings, 'host' | 'now'>,
  ) {
    this.surroundings = { host: steadyHost(host), now };
  }

  /** Runs a stretch for each step of the iteration, so that the caller can stay responsive or give up. */
  *trial(seed: number): Generator<void, Trial> {
    const { build, surroundings } = this;
    const run = new Run({ ...build, launch: { ...build.launch, seed } }, { ...surroundings, reuses: this.machine });
    this.machine = run.machine;
    let stdout = '';
    let readsInput = false;
    run.observe({
      output(_console, stream, bytes) {
        if (stream === 1 && stdout.length < MAX_STDOUT) stdout += toByteString(bytes);
      },
      callEntered(call) {
        if (call.fileUsedAs('source') instanceof HostStream) readsInput = true;
      },
    });
    const ending = yield* run.unattended(MAX_TICKS);
    run.finish(ending);
    return { seed, stdout: decodeText(stdout), exit: exitCodeOf(ending), findings: findingsOf(run.kernel), readsInput };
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

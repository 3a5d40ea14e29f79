import { parentPort } from 'node:worker_threads';
import { folderHost } from '../debug-adapter/node';
import { Explorer, type Build, type Launch, type Trial } from '../machine';
import { buildQuietly } from './launch';
import type { CommonOptions } from './options';
import { realMilliseconds } from './real-time';

/** The only argument of a worker thread. */
export const WORKER_COMMAND = 'explore-worker';

/** What every thread of one exploration is given. */
export interface Job {
  readonly launch: Launch;
  readonly options: CommonOptions;
  readonly runs: number;
  /** Shared: how many runs have been handed out, and whether to stop. */
  readonly control: Int32Array;
}

export const JobControl = { taken: 0, cancelled: 1 } as const;
const BATCH_MILLISECONDS = 50;

export function explorerOf(build: Build): Explorer {
  return new Explorer(build, { host: folderHost('.'), now: realMilliseconds });
}

/** Takes seeds until none is left, and gives the finished trials a batch at a time. */
export function* batchesOf({ control, runs, launch }: Job, explorer: Explorer): Generator<Trial[]> {
  const takeRun = (): number => Atomics.add(control, JobControl.taken, 1);
  let batch: Trial[] = [];
  let started = realMilliseconds();
  for (let run = takeRun(); run < runs; run = takeRun()) {
    const steps = explorer.trial(launch.seed + run);
    for (let isDone = false; !isDone;) {
      if (Atomics.load(control, JobControl.cancelled)) return yield batch;
      const step = steps.next();
      if (step.done) batch.push(step.value);
      isDone = step.done === true;
      if (realMilliseconds() - started < BATCH_MILLISECONDS) continue;
      yield batch;
      batch = [];
      started = realMilliseconds();
    }
  }
  yield batch;
}

/**
 * The whole life of a worker thread. Building is deterministic, so it gets the very program that the main thread has.
 */
export function workOn(job: Job): void {
  const { outcome } = buildQuietly(job.launch, job.options);
  if ('error' in outcome) return;
  for (const batch of batchesOf(job, explorerOf(outcome))) parentPort!.postMessage(batch);
}

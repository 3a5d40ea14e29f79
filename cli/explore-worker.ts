import { parse } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { folderHost } from '../debug-adapter/node';
import type { Image } from '../kernel';
import { Explorer, Programs, type Trial } from '../machine';
import { buildFiles, loadUserland } from './boot';
import { compileOptionsOf, type CommonOptions } from './options';
import { realMilliseconds } from './real-time';

/** The only argument of a worker thread. */
export const WORKER_COMMAND = 'explore-worker';

/** What every thread of one exploration is given. */
export interface Job {
  readonly files: readonly string[];
  readonly args: readonly string[];
  readonly options: CommonOptions & { time: number };
  readonly runs: number;
  readonly stdin?: Uint8Array;
  /** Shared: how many runs have been handed out, and whether to stop. */
  readonly control: Int32Array;
}

export const JobControl = { taken: 0, cancelled: 1 } as const;
const BATCH_MILLISECONDS = 50;

export function checkedPrograms(options: Job['options']): Programs {
  return new Programs(loadUserland(), { ...compileOptionsOf(options, options.time), checked: true });
}

export function explorerFor({ files, args, options, stdin }: Job, programs: Programs, image: Image): Explorer {
  const { time, env: environment, user: account } = options;
  return new Explorer(programs, folderHost('.'), {
    name: parse(files[0]).name,
    image,
    time,
    args,
    environment,
    account,
    stdin,
  });
}

/** Takes seeds until none is left, and gives the finished trials a batch at a time. */
export function* batchesOf({ control, runs, options }: Job, explorer: Explorer): Generator<Trial[]> {
  let batch: Trial[] = [];
  let started = realMilliseconds();
  for (let run; (run = Atomics.add(control, JobControl.taken, 1)) < runs;) {
    const steps = explorer.trial(options.seed + run);
    for (let isDone = false; !isDone;) {
      if (Atomics.load(control, JobControl.cancelled)) return yield batch;
      const step = steps.next();
      if ((isDone = step.done === true)) batch.push(step.value as Trial);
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
  const programs = checkedPrograms(job.options);
  const { image } = buildFiles(programs, job.files, job.options);
  if (image) for (const batch of batchesOf(job, explorerFor(job, programs, image))) parentPort!.postMessage(batch);
}

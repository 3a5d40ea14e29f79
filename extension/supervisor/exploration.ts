import type { Explored } from '../../debug-adapter';
import { isPrompt, type Owner } from './machine-worker';
import type { Workers } from './workers';

export interface ExplorationJob extends Pick<Owner, 'files' | 'onProgress'> {
  readonly program: string;
  readonly sources?: readonly string[];
  readonly compilerArgs: readonly string[];
  /** Resolves if the user cancels. */
  readonly cancelled: Promise<unknown>;
}

/** When it is cancelled, it gives what has been found so far, or nothing if the worker is too busy to say. */
export async function exploreInWorker(workers: Workers, job: ExplorationJob): Promise<Explored | undefined> {
  const worker = workers.take(job);
  const explored = worker.channel.call('explore', job.program, job.compilerArgs, job.sources);
  const cutShort = job.cancelled.then(async () => {
    const foundSoFar = worker.channel.call('cancelExploration').then(() => explored);
    return (await isPrompt(foundSoFar)) ? explored : undefined;
  });
  try {
    return await Promise.race([explored, cutShort]);
  } finally {
    worker.terminate();
  }
}

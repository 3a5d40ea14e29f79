import { Worker, type MessagePort, type ResourceLimits } from 'node:worker_threads';
import { message } from '../../common';
import type { StartThread } from './machine-worker';

/** By default a worker has the same heap as the extension host, and four times its stack. */
export function nodeThreads(script: string, resourceLimits?: ResourceLimits): StartThread {
  return (port, onCrash) => {
    const transferList = [port as unknown as MessagePort];
    const worker = new Worker(script, { workerData: port, transferList, resourceLimits });
    worker.on('error', (error: NodeJS.ErrnoException) =>
      onCrash(
        error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? message('worker.outOfMemory')
          : message('worker.crashed', { cause: error.message }),
      ),
    );
    worker.on('exit', (status) => onCrash(message('worker.exited', { status })));
    return worker;
  };
}

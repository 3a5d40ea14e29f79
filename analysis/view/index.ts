import type { Kernel } from '../../kernel/kernel';
import { InodeSurvey } from './inodes';
import { messageQueueViews, semaphoreViews, sharedMemoryViews } from './ipc';
import { lockViews } from './locks';
import { openFileViews, processView } from './processes';
import type { KernelState, KernelStateRequest } from './state';

export type * from './state';

/** Describes a machine that is not running. It only looks. */
export function kernelState(kernel: Kernel, request: KernelStateRequest = {}): KernelState {
  const survey = new InodeSurvey(kernel, request);
  const processes = kernel.processes.all();
  return {
    moment: kernel.clock.moment,
    processes: processes.map(processView),
    openFiles: openFileViews(kernel.fileSystem.openFiles, processes),
    inodes: survey.views(),
    workingFolder: kernel.fileSystem.workingFolder.number,
    ...lockViews(kernel, survey),
    sharedMemory: sharedMemoryViews(kernel),
    semaphores: semaphoreViews(kernel),
    messageQueues: messageQueueViews(kernel),
    detail: request.inode === undefined ? undefined : survey.detailOf(request.inode),
    walk: survey.walk,
  };
}

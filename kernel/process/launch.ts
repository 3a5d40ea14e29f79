import { encodeText } from '../../common/bytes';
import { WORKING_FOLDER } from '../../common/working-folder';
import type { Console } from '../console/console';
import { DescriptorTable } from '../files/descriptor-table';
import { FileContext } from '../files/file-context';
import { admitToWorkingFolder } from '../files/tree/working-folder';
import type { Kernel } from '../kernel';
import { credentialsOf, DEFAULT_ACCOUNT, type Account } from './credentials';
import { startProgram } from './exec';
import { findProgram } from './find-program';
import { startThread } from './fork';
import { Process } from './process';
import { Thread } from './thread';

export interface LaunchRequest {
  /** A program in the guest, such as `/bin/sh`, or what `installProgram` returned. */
  readonly path: string;
  /** What follows `argv[0]`. */
  readonly args?: readonly string[];
  /** Added to the usual variables. */
  readonly environment?: Readonly<Record<string, string>>;
  readonly account?: Account;
  readonly console: Pick<Console, 'attach'>;
}

function environmentFor({ name, home }: Account, request: LaunchRequest): string[] {
  const usual = {
    PATH: '/usr/local/bin:/usr/bin:/bin:/home/user/bin',
    HOME: home,
    USER: name,
    LOGNAME: name,
    SHELL: '/bin/sh',
    PWD: WORKING_FOLDER,
    LANG: 'C.UTF-8',
    TERM: 'xterm-256color',
  };
  return Object.entries({ ...usual, ...request.environment }).map(([key, value]) => encodeText(`${key}=${value}`));
}

/** Starts a program for the user, as a child of init. Its status will be in `launchedStatuses`. */
export function launch(kernel: Kernel, request: LaunchRequest): Process {
  const { processes, fileSystem } = kernel;
  const account = request.account ?? DEFAULT_ACCOUNT;
  const path = encodeText(request.path);
  admitToWorkingFolder(kernel, account);
  const context = new FileContext(fileSystem.root, fileSystem.workingFolder);
  const process = new Process(kernel, processes.newId(), credentialsOf(account), new DescriptorTable(), context);
  const thread = new Thread(kernel, process, process.pid);
  const argv = [path, ...(request.args ?? []).map(encodeText)];
  startProgram(thread, findProgram(process, path), argv, environmentFor(account, request));
  // As a command of a shell script, it leads neither group nor session. A terminal makes a job of it when it attaches.
  process.groupId = process.sessionId = processes.newLauncherId();
  processes.byId.set(process.pid, process);
  processes.launchedStatuses.set(process.pid, undefined);
  request.console.attach(process);
  startThread(thread, undefined);
  return process;
}

/** A program that the user has launched has no shell to say what becomes of it, so its terminal is told. */
import { isCrash } from '../../analysis';
import { decodeText, message, Signal } from '../../common';
import { effectOf, shellStatus, signalName, type Process } from '../../kernel';
import type { Debuggee } from '.';
import { hasUserCode } from '../control/goals';

const SIGNAL_BITS = 0x7f;

function isLaunched({ kernel, pid }: Process): boolean {
  return kernel.processes.launchedStatuses.has(pid);
}

export function isLaunchedShell(process: Process): boolean {
  return isLaunched(process) && !hasUserCode(process.image);
}

export function remarkOnLaunched({ run, output, attributes }: Debuggee): void {
  const greet = (process: Process): void => {
    if (attributes.noDebug && isLaunchedShell(process)) output.remarkOn(process.pid, message('terminal.noBreakpoints'));
  };
  for (const process of run.kernel.processes.living()) greet(process);
  run.observe({
    threadCreated: ({ process }, creator) => creator || greet(process),
    signalTaken({ process }, info, effect) {
      if (!isLaunched(process)) return;
      const facts = { program: decodeText(process.name), signal: signalName(info.signal) };
      const isSpared =
        info.signal === Signal.SIGTSTP && effect === 'ignore' && effectOf(process, info.signal) === 'stop';
      if (isSpared) output.remarkOn(process.pid, message('terminal.notSuspended', { program: facts.program }));
      if (effect === 'stop') output.remarkOn(process.pid, message('terminal.stopped', facts));
      if (effect === 'end' && !isCrash(info)) output.remarkOn(process.pid, message('terminal.killed', facts));
    },
    processEnding(process, status) {
      const hasExited = isLaunched(process) && (status & SIGNAL_BITS) === 0;
      // After the last one, the end of the whole run is reported.
      if (!hasExited || !process.kernel.processes.living().some((other) => other !== process && isLaunched(other)))
        return;
      const facts = { program: decodeText(process.name), status: shellStatus(status) };
      output.remarkOn(process.pid, message('terminal.exited', facts));
    },
  });
}

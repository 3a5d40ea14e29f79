import { Hook } from '../../common/abi';
import { hooksOf } from '../../common/formats/hooks';
import { message } from '../../common/messages/message';
import { Frame, framesOf, SignalFrame } from '../../kernel/cpu/frame';
import type { Subsystem } from '../../kernel/kernel';
import type { Thread } from '../../kernel/process/thread';
import { FIRST_REALTIME_SIGNAL, signalName } from '../../kernel/signal/signal-info';
import { traitsAt } from './callees';
import { located } from './finding';
import { currentSite, report } from './log';

interface Interruption {
  readonly signal: number;
  /** The `Hook` bits of the library functions that the signal interrupted. */
  readonly hooks: number;
  readonly site: number;
  /** The frame that the handler will return to. */
  readonly resumesAt: Frame;
}

/** The threads whose handlers have interrupted stdio or the allocator. */
class Interruptions implements Subsystem {
  static readonly key = 'interruptions';
  readonly byThread = new Map<Thread, Interruption>();

  threadEnding(thread: Thread): void {
    this.byThread.delete(thread);
  }
}

/** To be called when a handler is about to run. */
export function noteInterruption(thread: Thread, signal: number): void {
  // This one carries cancellation, and a cancelled thread never goes back into the call.
  if (signal === FIRST_REALTIME_SIGNAL) return;
  const { stack, site, kernel } = thread;
  let hooks = 0;
  for (const { code } of framesOf(stack)) {
    if (!code.info.isSystem) break;
    hooks |= hooksOf(code.info);
  }
  if (hooks && stack instanceof Frame)
    kernel.subsystem(Interruptions).byThread.set(thread, { signal, hooks, site, resumesAt: stack });
}

/** For a thread that is off the CPU. Forgets an interruption whose handler has returned or jumped away. */
export function interruptedLibraryCall(thread: Thread): Interruption | undefined {
  const byThread = thread.kernel.subsystemIfAny(Interruptions)?.byThread;
  const interruption = byThread?.get(thread);
  for (let entry = thread.stack; interruption && entry; entry = entry.caller) {
    if (entry instanceof SignalFrame && entry.caller === interruption.resumesAt) return interruption;
  }
  byThread?.delete(thread);
  return undefined;
}

/** `hooks` are those of the library function that the running thread has just entered. */
export function reportReentry(thread: Thread, hooks: number): void {
  const interruption = thread.kernel.subsystemIfAny(Interruptions)?.byThread.get(thread);
  if (!interruption || !(interruption.hooks & hooks)) return;
  const site = currentSite(thread, true);
  const interrupted = thread.process.image.callSite(interruption.site);
  // Leaving by `exit` is the textbook way to end from a handler, and the interrupted code never goes on.
  if (traitsAt(thread.process, site).includes('exits')) return;
  const library = message(hooks & Hook.allocator ? 'object.allocator' : 'object.stdio');
  const signal = signalName(interruption.signal);
  report(thread.kernel, {
    kind: 'unsafe-in-handler',
    message: message('finding.unsafeInHandler', { signal, function: site?.callee ?? library, library }),
    advice: message('advice.unsafeInHandler'),
    locations: [
      located(site, message('place.handlerCalls')),
      located(interrupted, message('place.interrupted', { function: interrupted?.callee ?? library })),
    ],
  });
}

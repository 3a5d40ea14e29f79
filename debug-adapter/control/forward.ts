import { message, textOf } from '../../common';
import { compare, Holds, type Position } from '../../machine';
import type { Debuggee } from '../debuggee';
import { haltAtEnd, haltAtStandstill } from './endings';
import type { Goal } from './goals';
import type { Halt, Motion } from './halt';
import { KeyboardWatch } from './keyboard';

export interface Course {
  readonly goal?: Goal;
  /** How reaching the goal is reported, if not as a step. */
  readonly reason?: Halt['reason'];
  /** Stop here at the latest. */
  readonly until?: Position;
  /** Hold every other thread than the goal's. */
  readonly isSolo?: boolean;
  /** The machine is stopped at a deadlock already. */
  readonly knowsOfDeadlock?: boolean;
}

/** Makes the holds on threads what this motion needs. A replay keeps those that it has in its log. */
function holdOthers({ run, history, kernel }: Debuggee, threadId: number | undefined): void {
  const isStale =
    threadId === undefined
      ? history.isLive && kernel.subsystemIfAny(Holds)?.solo !== undefined
      : [...kernel.processes.threads.values()].some(({ id, frozen }) => frozen === (id === threadId));
  if (isStale) run.give({ kind: 'solo', threadId });
}

/** A step whose thread has ended stops there, unless the whole run is about to. */
function endOfStep({ kernel }: Debuggee, threadId: number | undefined): Halt | undefined {
  const { threads } = kernel.processes;
  if (threadId === undefined || threads.has(threadId) || threads.size === 0) return undefined;
  return { reason: 'step', threadId, description: textOf(message('step.threadEnded', { id: threadId })) };
}

/** Runs until the goal, a breakpoint, a standstill or the end. */
export function* runForward(debuggee: Debuggee, course: Course): Motion {
  const { run, history, traps, inputs } = debuggee;
  const { pacer } = run;
  const { goal, reason = 'step', until, isSolo } = course;
  const tempo = debuggee.hasTerminals ? 'real' : 'virtual';
  let toldAt = course.knowsOfDeadlock ? history.position.moment : undefined;
  let restsAt: number | undefined;
  traps.arm({ goal, honoursBreakpoints: !debuggee.attributes.noDebug });
  debuggee.output.keepLogPoints(debuggee.breakpoints.triggers().map(({ settings }) => settings.logMessage));
  const keyboard = new KeyboardWatch(debuggee, goal?.threadId);
  pacer.reset();
  try {
    for (;;) {
      inputs.deliver();
      holdOthers(debuggee, isSolo ? goal?.threadId : undefined);
      const wasLive = history.isLive;
      traps.refresh();
      const { stop, progress } = run.advance(until);
      const { moment } = history.position;
      const hit = traps.check(stop);
      if (hit) return hit.isGoal ? { ...hit.halt, reason } : hit.halt;
      const isIdle = stop.kind === 'idle';
      const halt = endOfStep(debuggee, goal?.threadId);
      if (halt) return halt;
      if (progress.kind === 'ended') return haltAtEnd(debuggee, progress);
      if (until && !isIdle && compare(history.position, until) >= 0) return { reason };
      // Neither a replay nor the testing of conditions is time that the guest has spent.
      if (!wasLive || stop.kind === 'breakpoint') pacer.reset();
      const standsStill = progress.kind === 'deadlock' || (isIdle && run.kernel.clock.nextAlarm === Infinity);
      if (standsStill && restsAt !== moment) {
        const standstill = haltAtStandstill(debuggee, progress, goal?.threadId, toldAt === moment);
        if (standstill) return standstill;
        toldAt = restsAt = moment;
      }
      keyboard.look(isIdle);
      yield history.isLive ? pacer.restAfter(progress, tempo) : undefined;
    }
  } finally {
    keyboard.finish();
    traps.disarm();
    pacer.wake();
    holdOthers(debuggee, undefined);
  }
}

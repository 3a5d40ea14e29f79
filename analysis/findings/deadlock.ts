import { listOf, message, type Message } from '../../common/messages/message';
import type { Kernel } from '../../kernel/kernel';
import type { Thread } from '../../kernel/process/thread';
import { threadLabel } from '../threads/actors';
import { located, type Draft } from './finding';
import { obstacleOf, type Obstacle } from './obstacles';
import { withDetails } from './words';

const MAX_TOLD = 8;
const MAX_LOCATED = 24;

/** The threads that wait for ever, each only for others of them. */
function lockedTogether(obstacles: Map<Thread, Obstacle>): Set<Thread> {
  const stuck = new Set(
    [...obstacles]
      .filter(([{ wait }, { holders }]) => wait && wait.until === undefined && !wait.forUser && holders.length > 0)
      .map(([thread]) => thread),
  );
  for (let size = -1; size !== stuck.size;) {
    size = stuck.size;
    for (const thread of stuck)
      if (!obstacles.get(thread)!.holders.every((holder) => stuck.has(holder))) stuck.delete(thread);
  }
  return stuck;
}

function obstaclesIn({ processes }: Kernel): Map<Thread, Obstacle> {
  return new Map([...processes.threads.values()].map((thread) => [thread, obstacleOf(thread)]));
}

export function threadsInDeadlock(kernel: Kernel): Set<Thread> {
  return lockedTogether(obstaclesIn(kernel));
}

/** When the machine as a whole is not stuck, only threads that wait for each other count. */
function stuckIn(kernel: Kernel, isAllStuck: boolean): (Obstacle & { thread: Thread })[] {
  const obstacles = obstaclesIn(kernel);
  const stuck = isAllStuck ? [...obstacles.keys()] : [...lockedTogether(obstacles)];
  // Those that merely wait for another to end come last, since they are not the cause.
  return stuck
    .map((thread) => ({ thread, ...obstacles.get(thread)! }))
    .sort((a, b) => Number(a.awaitsEnd ?? false) - Number(b.awaitsEnd ?? false));
}

/** The thread whose line a report of a deadlock would mark. Undefined while any thread can run. */
export function firstInDeadlock(kernel: Kernel): Thread | undefined {
  if ([...kernel.processes.threads.values()].some(({ state }) => state === 'ready')) return undefined;
  const threads = stuckIn(kernel, true).map(({ thread }) => thread);
  return threads.find(({ callSite }) => callSite) ?? threads.at(0);
}

export function deadlockIn(kernel: Kernel, isAllStuck: boolean): Draft | undefined {
  const told = stuckIn(kernel, isAllStuck);
  if (told.length === 0) return undefined;
  const clauses = told.slice(0, MAX_TOLD).map(({ clause }) => clause);
  const waits = listOf(clauses, 'semicolon');
  const untold = told.length - MAX_TOLD;
  const places = [
    ...told.map(({ thread }) => located(thread.callSite, message('place.waits', { thread: threadLabel(thread) }))),
    ...told.flatMap(({ locations = [] }) => locations),
  ];
  return {
    kind: 'deadlock',
    message:
      untold > 0 ? message('finding.deadlockOfMany', { waits, count: untold }) : message('finding.deadlock', { waits }),
    advice: told.find(({ advice }) => advice)?.advice ?? message('advice.deadlock'),
    locations: [...new Map(places.map((place) => [JSON.stringify(place), place])).values()].slice(0, MAX_LOCATED),
  };
}

/** Explains why nothing in an idle machine can ever run again. */
export function explainDeadlock(kernel: Kernel): Message {
  const deadlock = deadlockIn(kernel, true);
  const cause = deadlock?.message ?? message('finding.nothingCanRun');
  const heading = message('report.headingWithoutPlace', { kind: 'deadlock', cause });
  return deadlock ? withDetails(heading, deadlock) : heading;
}

import { verbatim, type Message } from '../../common/messages/message';
import type { Kernel } from '../../kernel/kernel';
import type { Thread } from '../../kernel/process/thread';
import { located, type Draft } from './finding';
import { obstacleOf, type Obstacle } from './obstacles';

const MAX_TOLD = 8;
const MAX_LOCATED = 24;

function shortName({ id, process }: Thread): string {
  if (id !== process.pid) return `thread ${id}`;
  return process.threads.length > 1 ? `the main thread of pid ${id}` : `pid ${id}`;
}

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
export function deadlockIn(kernel: Kernel, isAllStuck: boolean): Draft | undefined {
  const obstacles = obstaclesIn(kernel);
  const stuck = isAllStuck ? [...obstacles.keys()] : [...lockedTogether(obstacles)];
  // Those that merely wait for another to end come last, since they are not the cause.
  const told = stuck
    .map((thread) => ({ thread, name: shortName(thread), ...obstacles.get(thread)! }))
    .sort((a, b) => Number(a.phrase.endsWith(' to end')) - Number(b.phrase.endsWith(' to end')));
  if (told.length === 0) return undefined;
  const sentences = told.slice(0, MAX_TOLD).map(({ name, phrase }) => `${name} ${phrase}`);
  const places = [
    ...told.map(({ thread, name }) => located(thread.callSite, `${name} waits here`)),
    ...told.flatMap(({ locations = [] }) => locations),
  ];
  return {
    kind: 'deadlock',
    message: `${sentences.join('; ')}${told.length > MAX_TOLD ? `; and ${told.length - MAX_TOLD} more wait too` : ''}.`,
    advice: told.find(({ advice }) => advice)?.advice ?? 'Find who should end each wait, and why it never gets there.',
    locations: [...new Map(places.map((place) => [JSON.stringify(place), place])).values()].slice(0, MAX_LOCATED),
  };
}

/** Explains why nothing in an idle machine can ever run again. */
export function explainDeadlock(kernel: Kernel): Message {
  const { message, advice, locations } = deadlockIn(kernel, true) ?? {
    message: 'nothing can run.',
    advice: '',
    locations: [],
  };
  const places = locations.flatMap((place) => (place ? [`  ${place.file}:${place.line}: ${place.note}`] : []));
  return verbatim([`deadlock: ${message}`, ...places, `  try: ${advice}`].join('\n'));
}

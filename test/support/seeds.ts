import type { MessageId } from '../../common/messages/message';
import type { Image } from '../../kernel/cpu/image';
import { boot, finish, type RunOptions } from './guest';

/** The default seed, and one for each turn that `policyFor` takes among the other policies. */
export const SEEDS_FOR_EVERY_POLICY = 6;

function watchedRun(image: Image, options: RunOptions) {
  const booted = boot(image, options);
  const watched = { scheduleCanMatter: false, notices: [] as MessageId[] };
  const noteSchedule = (): void => {
    watched.scheduleCanMatter = true;
  };
  booted.machine.observe({
    threadCreated: (_thread, creator) => creator && noteSchedule(),
    signalTaken: noteSchedule,
    // A thread that is alone can only be waiting for a timer.
    callBlocked: noteSchedule,
    notice: ({ id }) => watched.notices.push(id),
  });
  return { ...finish(booted), ...watched };
}

/** Runs a program under `least` seeds, and under every policy if it makes a thread or process, takes a signal or waits. */
export function* runUnderSeeds(image: Image, options: Omit<RunOptions, 'seed'>, least: number) {
  let seeds = least;
  for (let seed = 0; seed < seeds; seed++) {
    const result = watchedRun(image, { ...options, seed });
    if (result.scheduleCanMatter) seeds = Math.max(least, SEEDS_FOR_EVERY_POLICY);
    yield { seed, ...result };
  }
}

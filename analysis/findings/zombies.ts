import type { Process } from '../../kernel/process/process';
import { located, plural } from './finding';
import { report } from './log';

/**
 * One child that ends just before its parent is what `exit` ordinarily cleans up. This long, and `ps` would show it.
 */
const LINGERING_NANOSECONDS = 1e6;

export class Zombies {
  static readonly key = 'zombies';
  private readonly endTimes = new Map<number, number>();

  noteEnd({ pid, kernel }: Process): void {
    this.endTimes.set(pid, kernel.clock.now);
  }

  /** To be called when `parent` has no more chance to wait. */
  reportChildrenOf({ kernel, children, pid }: Process): void {
    const zombies = [...children].filter((child) => child.hasEnded);
    const lingered = zombies.some(
      (zombie) => kernel.clock.now - this.endTimes.get(zombie.pid)! >= LINGERING_NANOSECONDS,
    );
    if (!zombies[0]?.forkedAt || (zombies.length < 2 && !lingered)) return;
    report(kernel, {
      kind: 'zombie',
      message: `pid ${pid} never waited for ${plural(zombies.length, 'child', 'children')} that had ended, and so left ${zombies.length === 1 ? 'a zombie' : 'zombies'}.`,
      advice: 'Call wait or waitpid once for each child, in a loop if it is in a SIGCHLD handler.',
      locations: [
        ...new Map(zombies.map(({ forkedAt }) => [forkedAt?.line, located(forkedAt, 'forked here')])).values(),
      ],
    });
  }
}

import { message } from '../../common/messages/message';
import type { Process } from '../../kernel/process/process';
import { located } from './finding';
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
      message: message('finding.zombies', { pid, count: zombies.length }),
      advice: message('advice.zombies'),
      locations: [
        ...new Map(
          zombies.map(({ forkedAt }) => [forkedAt?.line, located(forkedAt, message('place.forked'))]),
        ).values(),
      ],
    });
  }
}

import { AccessFlag, PAGE_SIZE } from '../../../common/abi';
import { message, type Message } from '../../../common/messages/message';
import { offsetInPage } from '../../../kernel/memory/physical';
import type { Thread } from '../../../kernel/process/thread';
import { processLabel } from '../../threads/actors';
import { traitsAt } from '../callees';
import { located, type Location } from '../finding';
import { currentPoint, FindingLog, report } from '../log';
import { objectAt } from '../memory/objects';
import { Shadows } from '../memory/shadow';
import { AccessHistory, type Access, type PageAccesses } from './accesses';
import { Clocks, type ThreadClock } from './clocks';

const { atomic, system, write, kernel: byKernel } = AccessFlag;
const KIND_FLAGS = atomic | system | write;
const ACCESSES_PER_WORD = 6;
const NO_SITE = { point: -1, countsKernel: false, countsGuest: false, countsReads: false };

/** Named so as to tell it from the other. */
function actorOf(access: Access, other: Access): Message {
  if (access.pid !== other.pid) return processLabel(access);
  return access.threadId === access.pid
    ? message('actor.mainThread')
    : message('actor.thread', { id: access.threadId });
}

function placeOf(access: Access, other: Access): Location | undefined {
  const note = message(access.flags & write ? 'place.writes' : 'place.reads', { actor: actorOf(access, other) });
  return located(access.image.callSite(access.point), note);
}

function describeRace(later: Access, earlier: Access, object: Message): Message {
  const parties = { later: actorOf(later, earlier), earlier: actorOf(earlier, later), object };
  if (!(later.flags & write)) return message('finding.readRacesWrite', parties);
  return message(earlier.flags & write ? 'finding.writeRacesWrite' : 'finding.writeRacesRead', parties);
}

function reportRace(thread: Thread, address: number, later: Access, earlier: Access): void {
  const { kernel, process } = thread;
  const involvesLibrary = ((later.flags | earlier.flags) & system) !== 0;
  const key = `race ${later.point} ${earlier.point} ${process.image.key} ${involvesLibrary ? Math.floor(address / PAGE_SIZE) : ''}`;
  if (!kernel.subsystem(FindingLog).isNew(key)) return;
  const object = objectAt(process, address);
  // The library guards its own memory with locks that order nothing of the user's.
  if (involvesLibrary && object?.isLibrarys) return;
  const isShared = process.space.find(address)?.shared;
  const title = isShared ? message('object.sharedMemory') : (object?.title ?? message('object.memory'));
  report(kernel, {
    kind: 'data-race',
    message: describeRace(later, earlier, title),
    advice: message(later.pid === earlier.pid ? 'advice.raceOfThreads' : 'advice.raceOfProcesses'),
    locations: [placeOf(later, earlier), placeOf(earlier, later)],
  });
}

/** Finds accesses that happens-before leaves unordered. It holds only caches, which `reset` drops. */
export class RaceDetector {
  private clock?: ThreadClock;
  /** Which accesses that the library makes under the user's latest call are the user's. */
  private site = NO_SITE;
  private readonly pages = new Map<number, PageAccesses | undefined>();

  /** To be called when another thread is attended to, or the mappings change. */
  reset(): void {
    this.clock = undefined;
    this.site = NO_SITE;
    if (this.pages.size > 0) this.pages.clear();
  }

  /** Undefined if the page cannot race. */
  pageAt({ kernel, process }: Thread, address: number): PageAccesses | undefined {
    const key = Math.floor(address / PAGE_SIZE);
    const known = this.pages.get(key);
    if (known || this.pages.has(key)) return known;
    const page = kernel.subsystem(AccessHistory).pageAt(process, address);
    this.pages.set(key, page);
    return page;
  }

  access(thread: Thread, address: number, end: number, flags: number): void {
    if (flags & system && !this.countsForUser(thread, address, flags)) return;
    for (let at = address; at < end;) {
      const page = this.pageAt(thread, at);
      const first = at & 7;
      const count = Math.min(end - at, 8 - first);
      if (page)
        this.accessWord(
          thread,
          at,
          (page[offsetInPage(at) >> 3] ??= []),
          ((1 << count) - 1) << first,
          flags & KIND_FLAGS,
        );
      at += count;
    }
  }

  private countsForUser(thread: Thread, address: number, flags: number): boolean {
    if (!this.pageAt(thread, address)) return false;
    const point = currentPoint(thread, true);
    if (point !== this.site.point) {
      const site = thread.process.image.callSite(point);
      const traits = traitsAt(thread.process, site);
      this.site = {
        point,
        countsKernel: site !== undefined && !traits.includes('synchronises'),
        countsGuest: traits.includes('worksOnBytes'),
        countsReads: traits.includes('prints'),
      };
    }
    if (flags & byKernel) return this.site.countsKernel;
    const isPlainRead = this.site.countsReads && !(flags & (write | atomic));
    return this.site.countsGuest || (isPlainRead && !thread.kernel.subsystem(Shadows).ofThread(thread).allocatorCall);
  }

  private accessWord(thread: Thread, address: number, word: Access[], bytes: number, flags: number): void {
    const { kernel, process, id } = thread;
    const { index, time } = (this.clock ??= kernel.subsystem(Clocks).of(thread));
    if (flags & atomic) kernel.subsystem(Clocks).acquire(thread, word);
    const point = currentPoint(thread, (flags & system) !== 0);
    let own = word.find((other) => other.threadIndex === index && other.bytes === bytes && other.flags === flags);
    if (!own) {
      own = { threadIndex: index, pid: process.pid, threadId: id, image: process.image, bytes, flags, time: 0, point };
      if (word.push(own) > ACCESSES_PER_WORD)
        word.splice(
          Math.max(
            0,
            word.findIndex((other) => !(other.flags & write) && other !== own),
          ),
          1,
        );
    }
    if (own.time !== time[index] || own.point !== point) {
      own.time = time[index];
      own.point = point;
      for (const other of word) {
        const conflicts = other.bytes & bytes && (other.flags | flags) & write && !(other.flags & flags & atomic);
        if (conflicts && other.time > (time[other.threadIndex] ?? 0)) reportRace(thread, address, own, other);
      }
    }
    if (flags & atomic && flags & write) kernel.subsystem(Clocks).release(thread, word);
  }
}

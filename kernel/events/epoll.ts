/**
 * epoll: a list of files to watch that is kept in the kernel, where `poll` is handed its list anew on each call.
 *
 * By default a file is reported on every wait for as long as it is ready. Under EPOLLET it is reported once, and then
 * not until something new happens to it, so a program must read until EAGAIN or it may wait for ever beside unread
 * data. Under EPOLLONESHOT it is reported once, and then not until EPOLL_CTL_MOD.
 *
 * What is watched is the open file. Closing the descriptor does not end that while a copy from `dup` or `fork` is still
 * open.
 */
import { PollEvents } from '../../common/constants/files';
import { EpollEvents } from '../../common/constants/sockets';
import { fail } from '../errors';
import type { OpenFile } from '../files/open-file';
import { readiness } from '../files/waiting';
import type { Kernel } from '../kernel';
import type { Thread } from '../process/thread';
import type { WakeListener } from '../schedule/scheduler';
import type { Call } from '../syscalls/entry/call';
import { EventFile } from './event-file';

const { EPOLLOUT, EPOLLERR, EPOLLHUP, EPOLLET, EPOLLONESHOT } = EpollEvents;

/** What is asked of a file, or reported of it. */
export interface EpollEvent {
  readonly events: number;
  /** The program's own eight bytes, which are handed back as they are. */
  readonly data: Uint8Array;
}

/** One watched file. */
export class Interest implements WakeListener {
  /** Something has happened since it was last reported. */
  isTriggered = true;
  /** It has been reported under EPOLLONESHOT. */
  isDisabled = false;
  readonly channels: readonly object[];

  constructor(
    readonly owner: Epoll,
    readonly file: OpenFile,
    readonly fd: number,
    public events: number,
    public data: Uint8Array,
  ) {
    this.channels = file.pollChannels;
  }

  /** Whether what `call` has just done to a channel of the watched file is news to whoever watches it. */
  private isEdge(call: Call): boolean {
    const takenFrom = call.fileUsedAs('source') ?? call.fileUsedAs('listener');
    const writtenTo = call.fileUsedAs('destination');
    if (takenFrom === this.file) return false;
    // What is written to a pipe or a socket arrives at its other end. What is written to an eventfd stays in it.
    if (writtenTo === this.file) return this.file instanceof EventFile;
    // Taking data out makes room for a writer, and brings a reader nothing.
    const onlyTakes = takenFrom !== undefined && writtenTo === undefined;
    return !onlyTakes || (this.events & EPOLLOUT) !== 0;
  }

  woken(running: Thread | undefined): void {
    const call = running?.call;
    if (call && !this.isEdge(call)) return;
    if (!this.isTriggered) this.owner.moveToBack(this);
    this.isTriggered = true;
  }

  get isEdgeTriggered(): boolean {
    return (this.events & EPOLLET) !== 0;
  }

  /** The events to report now. Errors and hang-ups are reported without being asked for. */
  ready(call: Call): number {
    if (this.isDisabled || (this.isEdgeTriggered && !this.isTriggered)) return 0;
    return readiness(call, this.file) & (this.events | EPOLLERR | EPOLLHUP);
  }
}

export class Epoll extends EventFile {
  /** In the order in which they are reported. */
  private readonly watched = new Set<Interest>();

  constructor(kernel: Kernel) {
    super(kernel, 'eventpoll');
  }

  get interests(): Interest[] {
    return [...this.watched].filter(({ file }) => file.references > 0);
  }

  private find(file: OpenFile, fd: number): Interest | undefined {
    for (const interest of this.watched) if (interest.file === file && interest.fd === fd) return interest;
    return undefined;
  }

  private reaches(other: Epoll): boolean {
    return this === other || this.interests.some(({ file }) => file instanceof Epoll && file.reaches(other));
  }

  add(file: OpenFile, fd: number, { events, data }: EpollEvent): void {
    if (this.find(file, fd)) fail('EEXIST');
    if (file instanceof Epoll && file.reaches(this)) fail('ELOOP');
    for (const stale of this.watched) if (stale.file.references === 0) this.remove(stale);
    const interest = new Interest(this, file, fd, events, data);
    this.watched.add(interest);
    for (const channel of interest.channels) this.inode.kernel.scheduler.listen(channel, interest);
    interest.isTriggered = interest.isEdgeTriggered;
  }

  /** It also arms the interest anew, so a file that is ready already is reported. */
  modify(file: OpenFile, fd: number, { events, data }: EpollEvent): void {
    const interest = this.find(file, fd) ?? fail('ENOENT');
    interest.events = events;
    interest.data = data;
    interest.isTriggered = true;
    interest.isDisabled = false;
  }

  delete(file: OpenFile, fd: number): void {
    this.remove(this.find(file, fd) ?? fail('ENOENT'));
  }

  private remove(interest: Interest): void {
    this.watched.delete(interest);
    for (const channel of interest.channels) this.inode.kernel.scheduler.stopListening(channel, interest);
  }

  moveToBack(interest: Interest): void {
    this.watched.delete(interest);
    this.watched.add(interest);
  }

  /** What is reported goes to the back, so that a small array starves nobody. */
  harvest(call: Call, most: number): EpollEvent[] {
    const found: EpollEvent[] = [];
    for (const interest of this.interests) {
      if (found.length === most) break;
      const events = interest.ready(call);
      interest.isTriggered = events !== 0 && !interest.isEdgeTriggered;
      if (events === 0) continue;
      found.push({ events, data: interest.data });
      interest.isDisabled = (interest.events & EPOLLONESHOT) !== 0;
      this.moveToBack(interest);
    }
    return found;
  }

  override poll(call: Call): number {
    return this.interests.some((interest) => interest.ready(call) !== 0) ? PollEvents.POLLIN : 0;
  }

  override get pollChannels(): readonly object[] {
    return [this, ...this.interests.flatMap(({ file }) => file.pollChannels)];
  }

  override get waitsForUser(): boolean {
    return this.interests.some(({ file }) => file.waitsForUser);
  }

  protected override closed(): void {
    for (const interest of this.watched) this.remove(interest);
  }
}

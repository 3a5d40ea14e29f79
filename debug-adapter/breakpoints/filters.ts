import type { DebugProtocol } from '@vscode/debugprotocol';
import { FilterError, parseCallFilter } from '../../analysis';
import { Errno, Signal } from '../../common';
import { ERRNO_NAMES, LAST_SIGNAL, type Syscall } from '../../kernel';
import { errors } from '../errors';
import type { EventFilter } from '../protocol';

export const FILTERS: (DebugProtocol.ExceptionBreakpointsFilter & { filter: EventFilter })[] = [
  {
    filter: 'syscall',
    label: 'System calls',
    supportsCondition: true,
    conditionDescription: 'open,read or %file or !write',
  },
  {
    filter: 'failedSyscall',
    label: 'Failed system calls',
    supportsCondition: true,
    conditionDescription: 'EINTR or open,ENOENT',
  },
  { filter: 'signal', label: 'Signals', supportsCondition: true, conditionDescription: 'SIGINT,SIGUSR1 or !SIGCHLD' },
  { filter: 'process', label: 'Fork, exec and exit', supportsCondition: true, conditionDescription: 'fork,exec,exit' },
  { filter: 'crash', label: 'Crashes', default: true },
  { filter: 'deadlock', label: 'Deadlocks', default: true },
  { filter: 'finding', label: 'Findings', description: 'In a launch with "check"', default: true },
];

const LIFE_EVENTS = ['fork', 'exec', 'exit'] as const;
export type LifeEvent = (typeof LIFE_EVENTS)[number];

export function signalNamed(name: string | number): number {
  const full = `SIG${String(name).toUpperCase().replace(/^SIG/, '')}`;
  const signal = Object.hasOwn(Signal, full) ? Signal[full as keyof typeof Signal] : Number(name);
  if (!Number.isInteger(signal) || signal < 1 || signal > LAST_SIGNAL) throw errors.unknownSignal(name);
  return signal;
}

export function callFilter(text: string): (syscall: Syscall) => boolean {
  try {
    return parseCallFilter(text);
  } catch (error) {
    throw error instanceof FilterError ? errors.badFilter(error.message) : error;
  }
}

function lifeEventNamed(word: string): LifeEvent {
  const event = LIFE_EVENTS.find((each) => each === word);
  if (!event) throw errors.badFilter(`'${word}' is none of ${LIFE_EVENTS.join(', ')}`);
  return event;
}

function errnoNamed(word: string): number {
  const name = { EWOULDBLOCK: 'EAGAIN', EDEADLOCK: 'EDEADLK', ENOTSUP: 'EOPNOTSUPP' }[word] ?? word;
  if (!Object.hasOwn(Errno, name)) throw errors.badFilter(`'${word}' is no errno`);
  return Errno[name as keyof typeof Errno];
}

/** A list such as `a,b`, or `!a,b` for all but those. An empty one takes everything. */
class Condition {
  readonly words: string[];
  private readonly isNegated: boolean;

  constructor(text = '') {
    this.isNegated = text.trim().startsWith('!');
    this.words = text.replace(/^\s*!/, '').match(/[^,\s]+/g) ?? [];
  }

  among<T>(read: (word: string) => T): (value: T) => boolean {
    const listed = this.words.map(read);
    return (value) => listed.length === 0 || listed.includes(value) !== this.isNegated;
  }

  /** Calls and errnos may be mixed, and then both have to match. */
  outcomes(): (syscall: Syscall, result: number | undefined) => boolean {
    const errnos = this.words.filter((word) => /^E[A-Z0-9]+$/.test(word));
    const calls = this.words.filter((word) => !errnos.includes(word));
    const [results, takes] = [errnos.map((word) => -errnoNamed(word)), callFilter(calls.join() || 'all')];
    const isListed = (syscall: Syscall, result = 0): boolean =>
      takes(syscall) && (results.length === 0 || results.includes(result));
    return (syscall, result) => this.words.length === 0 || isListed(syscall, result) !== this.isNegated;
  }
}

/** The kernel events that stop the machine. */
export class Filters {
  crash = false;
  deadlock = false;
  finding = false;
  readonly calls: ((syscall: Syscall, result: number | undefined) => boolean)[] = [];
  readonly signals: ((signal: number) => boolean)[] = [];
  readonly lifeEvents: ((event: LifeEvent) => boolean)[] = [];

  static byDefault(): Filters {
    const filters = new Filters();
    for (const each of FILTERS) if (each.default) filters.enable(each.filter);
    return filters;
  }

  enable(filter: string, text?: string): void {
    const condition = new Condition(text);
    if (filter === 'crash' || filter === 'deadlock' || filter === 'finding') this[filter] = true;
    else if (filter === 'signal') this.signals.push(condition.among(signalNamed));
    else if (filter === 'process') this.lifeEvents.push(condition.among(lifeEventNamed));
    else if (filter === 'syscall') this.calls.push(condition.outcomes());
    else if (filter === 'failedSyscall') {
      const matches = condition.outcomes();
      this.calls.push((syscall, result) => ERRNO_NAMES.has(-(result ?? 0)) && matches(syscall, result));
    } else throw errors.badFilter(`there is no filter '${filter}'`);
  }
}

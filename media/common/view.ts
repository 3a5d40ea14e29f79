import type { KernelState, KernelStateRequest } from '../../analysis/view/state';
import type { Selection } from '../protocol';

/** What every diagram is given. */
export interface ViewProps {
  readonly state: KernelState;
  readonly previous?: KernelState;
  readonly selection: Selection;
  readonly request: KernelStateRequest;
}

const PROCESS_COLOURS = 6;

/** The class that gives a process its colour. The pid is always written beside it. */
export function colourOf(pid: number): string {
  return `colour-${pid % PROCESS_COLOURS}`;
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

/** Tells which items are new or different since the last stop. At the first stop, none is. */
export function changeDetector<T>(before: readonly T[] | undefined, keyOf: (item: T) => unknown): (item: T) => boolean {
  const known = new Map(before?.map((item) => [keyOf(item), item]));
  return (item) => before !== undefined && JSON.stringify(known.get(keyOf(item))) !== JSON.stringify(item);
}

export function byId<T extends { id: number }>(items: readonly T[]): Map<number, T> {
  return new Map(items.map((item) => [item.id, item]));
}

/** Makes anything work as a button, by mouse and by keyboard. */
export function pressable(label: string, press: () => void): Record<string, unknown> {
  return {
    role: 'button',
    tabindex: 0,
    'aria-label': label,
    onClick(event: Event) {
      event.stopPropagation();
      press();
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      event.stopPropagation();
      press();
    },
  };
}

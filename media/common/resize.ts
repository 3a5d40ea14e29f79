import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/** Reports an element's first size and each later one. Only the first render's `onResize` is kept. */
export function useResize(element: RefObject<HTMLElement | null>, onResize: () => void): void {
  useLayoutEffect(() => {
    const observer = new ResizeObserver(onResize);
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
}

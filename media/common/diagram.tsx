import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Tab } from '../protocol';
import { select, send } from './host';
import { useResize } from './resize';
import { IconButton } from './shapes';
import { say } from './words';

const MARGIN = 12;
const ZOOM_STEP = 1.25;
/** Unless asked, fitting shrinks a diagram no further than this, to keep its text legible. */
const SMALLEST_FIT = 0.75;
const LARGEST_FIT = 1.3;
/** In a panel lower than this, enlarging would push too much of a diagram out of view. */
const ROOMY_HEIGHT = 500;
/** Of a large drawing, only what is this near the view is in the page. */
const NEAR = 400;
const LARGE = 3000;
const SCROLL_STEP = 100;
const SAVED_STYLES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'opacity',
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'text-anchor',
  'white-space',
];

/** The drawing with the theme's colours written into it. */
function standalone(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll('*');
  svg.querySelectorAll('*').forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const name of SAVED_STYLES) copies[index].setAttribute(name, style.getPropertyValue(name));
  });
  return new XMLSerializer().serializeToString(copy);
}

/** Whether anything between two heights of the drawing has to be drawn. */
export type IsNear = (from: number, to: number) => boolean;

interface DiagramProps {
  readonly tab: Tab;
  readonly label: string;
  readonly width: number;
  readonly height: number;
  /** It scrolls to its bottom whenever it grows or shrinks. */
  readonly followsEnd?: boolean;
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren | ((isNear: IsNear) => ComponentChildren);
}

/** A drawing that fits its panel until it is zoomed, and can be saved. */
export function Diagram({ tab, label, width, height, followsEnd, tools, children }: DiagramProps): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const canvas = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(width);
  const [chosen, setChosen] = useState<number>();
  const [scrolled, setScrolled] = useState(0);
  const [isSaving, setIsSaving] = useState(false);
  const [tallness, setTallness] = useState(innerHeight);
  useResize(canvas, () => {
    setRoom(canvas.current?.clientWidth ?? width);
    setTallness(innerHeight);
  });
  const whole = { x: -MARGIN, y: -MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  const filling = Math.floor((100 * room) / whole.width) / 100;
  const zoom = chosen ?? Math.min(tallness < ROOMY_HEIGHT ? 1 : LARGEST_FIT, Math.max(SMALLEST_FIT, filling));
  const fit = (): void => setChosen(filling > 0 && filling < SMALLEST_FIT ? filling : undefined);
  useLayoutEffect(() => {
    if (followsEnd) canvas.current!.scrollTop = canvas.current!.scrollHeight;
  }, [height, room]);
  useLayoutEffect(() => {
    if (isSaving) send({ type: 'saveSvg', tab, svg: standalone(svg.current!) });
    setIsSaving(false);
  }, [isSaving]);
  const [top, bottom] = [scrolled / zoom - NEAR, (scrolled + tallness) / zoom + NEAR];
  const isNear: IsNear = (from, to) =>
    isSaving || height < LARGE || (Math.max(from, to) >= top && Math.min(from, to) <= bottom);
  const onScroll = (): void => setScrolled(Math.round(canvas.current!.scrollTop / SCROLL_STEP) * SCROLL_STEP);
  return (
    <div class="diagram">
      <div class="toolbar">
        {tools}
        <span class="buttons">
          <IconButton icon="zoom-out" label={say('panel.zoomOut')} onPress={() => setChosen(zoom / ZOOM_STEP)} />
          <IconButton icon="zoom-in" label={say('panel.zoomIn')} onPress={() => setChosen(zoom * ZOOM_STEP)} />
          <IconButton icon="screen-normal" label={say('panel.fit')} onPress={fit} />
          <IconButton icon="save" label={say('panel.saveSvg')} onPress={() => setIsSaving(true)} />
        </span>
      </div>
      <div class="canvas" ref={canvas} tabIndex={0} role="region" aria-label={label} onScroll={onScroll}>
        <svg
          ref={svg}
          viewBox={Object.values(whole).join(' ')}
          width={whole.width * zoom}
          height={whole.height * zoom}
          onClick={() => select({})}
        >
          <rect class="paper" {...whole} />
          {typeof children === 'function' ? children(isNear) : children}
        </svg>
      </div>
    </div>
  );
}

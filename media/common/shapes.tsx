/** The parts that diagrams are drawn from. Their text is monospaced, so that its width is known without measuring. */
import type { ComponentChildren, JSX } from 'preact';
import { classes, pressable } from './view';

export const CELL = 7.25;
export const LINE = 18;
export const PADDING = 8;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

function cellsOf(character: string): number {
  return character.codePointAt(0)! >= 0x2e80 ? 2 : 1;
}

export function textWidth(text: string): number {
  if (!/[^\0-\u2e7f]/.test(text)) return text.length * CELL;
  return [...text].reduce((cells, character) => cells + cellsOf(character), 0) * CELL;
}

/** Cuts text to a width. A path loses its start, since its end says more. */
export function fitted(text: string, width: number): string {
  const shown = text.replace(/[\0-\x1f\x7f]/g, '?');
  if (textWidth(shown) <= width) return shown;
  const keepsEnd = shown.startsWith('/');
  const kept = keepsEnd ? [...shown].reverse() : [...shown];
  let room = width / CELL - 1;
  const count = kept.findIndex((character) => (room -= cellsOf(character)) < 0);
  return keepsEnd ? `…${kept.slice(0, count).reverse().join('')}` : `${kept.slice(0, count).join('')}…`;
}

export function cardHeight(lines: number): number {
  return lines * LINE + PADDING;
}

export function Label({
  x,
  y,
  width,
  text,
  kind,
}: Point & { width: number; text: string; kind?: string }): JSX.Element {
  return (
    <text x={x + PADDING} y={y + LINE - 5} class={kind}>
      {/* The space keeps the lines of a card apart for a screen reader. */}
      {`${fitted(text, width - 2 * PADDING)} `}
    </text>
  );
}

interface CardProps {
  readonly box: Box;
  /** The first is its title. */
  readonly lines: readonly string[];
  readonly kind: string;
  readonly isSelected?: boolean;
  readonly isChanged?: boolean;
  readonly isFailed?: boolean;
  readonly onPress: () => void;
}

/** A change is marked by a dot as well as a tint, and a selection by a thick edge, so neither rests on colour. */
export function Card({ box, lines, kind, isSelected, isChanged, isFailed, onPress }: CardProps): JSX.Element {
  const label = lines.map((text) => fitted(text, box.width - 2 * PADDING)).join(', ') + (isChanged ? ', changed' : '');
  return (
    <g
      class={classes('card', kind, isSelected && 'selected', isChanged && 'changed', isFailed && 'failed')}
      {...pressable(label, onPress)}
    >
      <title>{lines.join('\n')}</title>
      <rect {...box} rx={kind.includes('pipe') ? 14 : 4} />
      {lines.map((text, index) => (
        <Label
          key={index}
          x={box.x}
          y={box.y + PADDING / 2 + index * LINE}
          width={box.width}
          text={text}
          kind={index === 0 ? 'title' : 'detail'}
        />
      ))}
      {isChanged && <circle class="mark" cx={box.x + box.width} cy={box.y} r={4} />}
    </g>
  );
}

export function leftOf({ x, y, height }: Box): Point {
  return { x, y: y + Math.min(height / 2, 1.5 * LINE) };
}

export function rightOf(box: Box): Point {
  return { ...leftOf(box), x: box.x + box.width };
}

export function bottomOf({ y, height }: Box): number {
  return y + height;
}

const HEAD = 6;
/** An arrow that climbs more than this passes many cards. */
const FAR = 12 * LINE;

/** A curve that leaves and arrives level. `bulge` bends one whose ends are above each other. */
export function Arrow({
  from,
  to,
  kind,
  bulge,
}: {
  from: Point;
  to: Point;
  kind?: string;
  bulge?: number;
}): JSX.Element {
  const direction = bulge === undefined ? Math.sign(to.x - from.x) || 1 : -1;
  const end = to.x - direction * HEAD;
  const [first, second] =
    bulge === undefined ? [(from.x + end) / 2, (from.x + end) / 2] : [0, 0].fill(Math.max(from.x, end) + bulge);
  return (
    <g class={classes('arrow', kind, Math.abs(to.y - from.y) > FAR && 'far')}>
      <path d={`M${from.x} ${from.y}C${first} ${from.y} ${second} ${to.y} ${end} ${to.y}`} />
      <polygon points={`${to.x},${to.y} ${end},${to.y - HEAD / 2} ${end},${to.y + HEAD / 2}`} />
    </g>
  );
}

export function Empty({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="empty">
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}

export function IconButton({
  icon,
  label,
  onPress,
}: {
  icon: string;
  label: string;
  onPress: () => void;
}): JSX.Element {
  return (
    <button class="icon" title={label} aria-label={label} onClick={onPress}>
      <i class={`codicon codicon-${icon}`} aria-hidden="true" />
    </button>
  );
}

export function Toggle({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): JSX.Element {
  return (
    <label>
      <input type="checkbox" checked={isOn} onChange={() => onChange(!isOn)} /> {label}
    </label>
  );
}

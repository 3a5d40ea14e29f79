/** The parts that diagrams are drawn from. */
import type { ComponentChildren, JSX } from 'preact';
import { listOf } from '../../common/messages/message';
import { textOf } from '../../common/messages/text';
import { fitted, LINE, PADDING, type Box, type Edge, type Point } from './geometry';
import { classes, pressable } from './view';
import { say } from './words';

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
  readonly isRound?: boolean;
  readonly isSelected?: boolean;
  readonly isChanged?: boolean;
  readonly isFailed?: boolean;
  readonly onPress: () => void;
}

/** A change is marked by a dot as well as a tint, and a selection by a thick edge, so neither rests on colour. */
export function Card({ box, lines, kind, isRound, isSelected, isChanged, isFailed, onPress }: CardProps): JSX.Element {
  const card = listOf(lines.map((text) => fitted(text, box.width - 2 * PADDING)));
  const label = isChanged ? say('panel.changedCard', { card }) : textOf(card);
  return (
    <g
      class={classes('card', kind, isSelected && 'selected', isChanged && 'changed', isFailed && 'failed')}
      {...pressable(label, onPress)}
    >
      <title>{lines.join('\n')}</title>
      <rect {...box} rx={isRound ? 14 : 4} />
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

const HEAD = 6;
/** An arrow that climbs more than this passes many cards. */
const FAR = 12 * LINE;

/** A curve that leaves and arrives level. `bulge` bends one whose ends are above each other. */
export function Arrow({ from, to, kind, bulge }: Edge & { kind?: string; bulge?: number }): JSX.Element {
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

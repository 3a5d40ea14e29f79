/** Sizes and places in a diagram. Its text is monospaced, so that its width is known without measuring. */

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

/** An arrow's ends. */
export interface Edge {
  readonly from: Point;
  readonly to: Point;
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

export function leftOf({ x, y, height }: Box): Point {
  return { x, y: y + Math.min(height / 2, 1.5 * LINE) };
}

export function rightOf(box: Box): Point {
  return { ...leftOf(box), x: box.x + box.width };
}

export function bottomOf({ y, height }: Box): number {
  return y + height;
}

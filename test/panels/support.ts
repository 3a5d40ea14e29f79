import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { kernelState, type KernelState, type KernelStateRequest } from '../../analysis';
import type { Image } from '../../kernel';
import type { Box, Point } from '../../media/common/geometry';
import { boot, buildFile, buildText, endSurvivors, ROOT, runFor } from '../support/guest';

const EXAMPLES = join(ROOT, 'examples');
const MOST_STATES = 80;
const MOST_TICKS = 1e8;
const HEADERS = 'fcntl pthread semaphore signal stdio stdlib unistd sys/file sys/mman sys/socket sys/stat sys/wait';

function buildProgram(text: string) {
  return buildText(`#define _GNU_SOURCE\n${HEADERS.replace(/(\S+) ?/g, '#include <$1.h>\n')}${text}`);
}

/** The kernel's state when each of a run's first calls ends or begins to wait. */
function statesOf(image: Image) {
  const { run } = boot(image);
  const states: KernelState[] = [];
  const look = () => states.length < MOST_STATES && states.push(kernelState(run.kernel));
  run.observe({ callFinished: look, callBlocked: look });
  runFor(run, MOST_TICKS);
  endSurvivors(run);
  return states;
}

let ofExamples: { name: string; states: KernelState[] }[] | undefined;

/** Calls `check` with states from all through every example of the course, and adds up what it counts. */
export function forExampleStates(check: (state: KernelState) => number) {
  ofExamples ??= readdirSync(EXAMPLES)
    .filter((name) => /^\d\d-.*\.c$/.test(name))
    .map((name) => ({ name, states: statesOf(buildFile(join(EXAMPLES, name))) }));
  let count = 0;
  for (const { name, states } of ofExamples) {
    for (const state of states) {
      try {
        count += check(state);
      } catch (cause) {
        throw new Error(`${name} at moment ${state.moment}: ${(cause as Error).message}`, { cause });
      }
    }
  }
  return count;
}

/** Runs a program until all of its threads wait, and gives a way to look at it then. */
export function whenStuck(text: string) {
  const { run, captured } = boot(buildProgram(text));
  assert.equal(runFor(run, MOST_TICKS).kind, 'deadlock', captured.stderr + captured.messages);
  return (request?: KernelStateRequest) => kernelState(run.kernel, request);
}

const ROUNDING = 1e-6;

export function assertApart(boxes: readonly Box[]) {
  const share = (a: number, aSize: number, b: number, bSize: number) =>
    Math.min(a + aSize, b + bSize) - Math.max(a, b) > ROUNDING;
  boxes.forEach((a, index) => {
    const other = boxes
      .slice(0, index)
      .find((b) => share(a.x, a.width, b.x, b.width) && share(a.y, a.height, b.y, b.height));
    if (other) assert.fail(`${JSON.stringify(a)} overlaps ${JSON.stringify(other)}`);
  });
}

export function assertInside(boxes: readonly Box[], { width, height }: Pick<Box, 'width' | 'height'>) {
  for (const box of boxes) {
    const margins = [box.x, box.y, width - box.x - box.width, height - box.y - box.height];
    assert.ok(
      box.width > 0 && margins.every((margin) => margin > -ROUNDING),
      `${JSON.stringify(box)} in ${width}×${height}`,
    );
  }
}

export function assertOnSide({ x, y }: Point, box: Box, side: 'left' | 'right') {
  const isOn = x === (side === 'left' ? box.x : box.x + box.width) && box.y < y && y < box.y + box.height;
  assert.ok(isOn, `(${x}, ${y}) is not on the ${side} of ${JSON.stringify(box)}`);
}

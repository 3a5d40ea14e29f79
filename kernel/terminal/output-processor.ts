import { OutputDelays, OutputModes } from '../../common/constants/terminal';
import { BACKSPACE, isContinuation, isControl, NEWLINE, RETURN, SPACE, TAB, TAB_WIDTH, toUpper } from './characters';
import type { Settings } from './settings';

const { OCRNL, OLCUC, ONLCR, ONLRET, ONOCR, OPOST } = OutputModes;

/** What OPOST does to bytes on their way to the screen. It follows the cursor, which tabs and erasing depend on. */
export class OutputProcessor {
  column = 0;
  /** Where the echo of the line that is being typed began. */
  lineColumn = 0;

  process(bytes: Uint8Array | readonly number[], settings: Settings): Uint8Array {
    if (!(settings.output & OPOST)) return Uint8Array.from(bytes);
    const shown: number[] = [];
    for (const byte of bytes) {
      if (isControl(byte)) this.processControl(byte, settings.output, shown);
      else {
        if (!isContinuation(byte, settings)) this.column++;
        shown.push(settings.output & OLCUC ? toUpper(byte) : byte);
      }
    }
    return new Uint8Array(shown);
  }

  private processControl(byte: number, modes: number, shown: number[]): void {
    if (byte === NEWLINE) {
      if (modes & (ONLRET | ONLCR)) this.column = 0;
      if (modes & ONLCR) shown.push(RETURN);
      this.lineColumn = this.column;
      shown.push(NEWLINE);
    } else if (byte === RETURN) {
      if (modes & ONOCR && this.column === 0) return;
      if (!(modes & OCRNL) || modes & ONLRET) this.lineColumn = this.column = 0;
      shown.push(modes & OCRNL ? NEWLINE : RETURN);
    } else if (byte === TAB) {
      const width = TAB_WIDTH - (this.column % TAB_WIDTH);
      this.column += width;
      const expandsTabs = (modes & OutputDelays.TABDLY) === OutputDelays.TAB3;
      if (expandsTabs) shown.push(...new Array<number>(width).fill(SPACE));
      else shown.push(TAB);
    } else {
      if (byte === BACKSPACE && this.column > 0) this.column--;
      shown.push(byte);
    }
  }
}

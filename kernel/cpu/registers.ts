/** Moves a thread's registers between its saved frames and the control block, where compiled code has them. */
import { Control, FUNCTION_SPACING, TEXT_BASE } from '../../common/abi';
import type { LinkedFunction } from '../../common/formats/executable';
import { offsetInPage, type PhysicalMemory } from '../memory/physical';
import type { UserMemory } from '../memory/user-memory';
import type { Thread } from '../process/thread';
import { Frame, type EntryCall } from './frame';

/** Guest stack that may be used before the thread is unwound, which keeps the host's own stack small. */
const STACK_WINDOW = 32 * 1024;
const ARGUMENT_REGISTERS = 6;

export class Registers {
  /** The frames that the running thread has handed over, innermost first. */
  private readonly unwound: Pick<Frame, 'code' | 'point' | 'words'>[] = [];

  constructor(private readonly physical: PhysicalMemory) {}

  /** Loads the registers that belong to the thread and to none of its frames. */
  loadThread(thread: Thread): void {
    const { physical } = this;
    physical.words[Control.checking >> 2] = Number(thread.process.image.executable.checked);
    physical.words[Control.site >> 2] = thread.site;
    physical.words[Control.statement >> 2] = thread.statement;
    physical.setLong(Control.threadPointer, thread.threadPointer);
    physical.setLong(Control.result, thread.result);
  }

  private limitStack(thread: Thread, stackPointer: number): void {
    this.physical.setLong(Control.stackLimit, Math.max(stackPointer - STACK_WINDOW, thread.stackFloor));
  }

  /** Returns the function's index in the program's table, or nothing if no function has that address. */
  loadCall(thread: Thread, { address, stackPointer, args }: EntryCall): number | undefined {
    const { physical } = this;
    const index = (address - TEXT_BASE) / FUNCTION_SPACING;
    if (!Number.isInteger(index) || index < 0 || index >= thread.process.image.executable.tableSpan) return undefined;
    for (let slot = 0; slot < ARGUMENT_REGISTERS; slot++)
      physical.setLong(Control.integerArguments + 8 * slot, args[slot] ?? 0);
    physical.words[Control.argumentCounts >> 2] = args.length;
    physical.setLong(Control.entryStackPointer, stackPointer);
    this.limitStack(thread, stackPointer);
    return index;
  }

  /** Takes the frame off the thread's stack. Returns the index of its function's careful body, which can resume it. */
  loadFrame(thread: Thread, frame: Frame): number {
    const { words } = this.physical;
    for (let index = 0; index < frame.words.length; index++) words[Control.slots / 4 + index] = frame.words[index];
    words[Control.point >> 2] = frame.point;
    this.physical.setLong(Control.entryStackPointer, 0);
    this.limitStack(thread, frame.stackPointer);
    thread.stack = frame.caller;
    return thread.process.image.executable.tableSpan + frame.code.index;
  }

  /** While a thread is being suspended, each of its functions calls this in turn. */
  saveFrame(code: LinkedFunction): void {
    const control = this.physical.words;
    const words = new Array<number>(2 * code.info.registerCount);
    for (let word = 0; word < words.length; word++) words[word] = control[Control.slots / 4 + word];
    this.unwound.push({ code, point: control[Control.point >> 2], words });
  }

  /** Puts the saved frames back on the thread's stack. */
  stackSavedFrames(thread: Thread): void {
    while (this.unwound.length > 0) {
      const { code, point, words } = this.unwound.pop()!;
      if (thread.state !== 'ended') thread.stack = new Frame(code, point, words, thread.stack);
    }
  }

  /** Copies the arguments of a variadic function to the control block's address, where `va_arg` finds them. */
  spillArguments(memory: UserMemory): void {
    const { physical } = this;
    const counts = physical.words[Control.argumentCounts >> 2];
    const integerWords = 2 * (counts & 0xffff);
    const allWords = integerWords + 2 * (counts >> 16);
    const address = physical.getLong(Control.address);
    for (let word = 0, to = 0; word < allWords; word++, to++) {
      const target = address + 4 * word;
      if (word === 0 || offsetInPage(target) === 0) to = memory.locate(target, true) >> 2;
      const from =
        word < integerWords ? Control.integerArguments / 4 + word : Control.floatArguments / 4 + word - integerWords;
      physical.words[to] = physical.words[from];
    }
  }
}

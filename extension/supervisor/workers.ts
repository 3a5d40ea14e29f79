import { MachineWorker, type Owner, type StartThread } from './machine-worker';

/** A spare that started sooner would compete with the launch that has just taken its forerunner. */
const SPARE_DELAY_MILLISECONDS = 500;

/**
 * Hands out workers, and keeps one spare so that a launch need not wait for a thread to start. None is used after
 * it has run a machine, since ending a thread is the one sure way to get its memory back.
 */
export class Workers {
  private spare?: MachineWorker;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly startThread: StartThread) {
    this.prepareSpare();
  }

  /** The owner must terminate it. */
  take(owner: Owner): MachineWorker {
    const worker = this.spare?.isAlive ? this.spare : new MachineWorker(this.startThread);
    worker.owner = owner;
    this.spare = undefined;
    this.prepareSpare();
    return worker;
  }

  /** For one that has run no machine, and so holds little memory. The launch that follows need not wait for another. */
  giveBack(worker: MachineWorker): void {
    this.dispose();
    this.spare = worker;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.spare?.terminate();
  }

  private prepareSpare(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.spare = new MachineWorker(this.startThread)), SPARE_DELAY_MILLISECONDS);
  }
}

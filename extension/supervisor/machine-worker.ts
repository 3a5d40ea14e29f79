import { message, textOf, type Message } from '../../common';
import type { FileKeeper } from '../../debug-adapter';
import { Channel, type Answers } from '../worker/channel';
import type { AdapterMessage, EditorCalls, FileCalls, UriParts, WorkerCalls } from '../worker/protocol';

/** How long a worker has to obey Stop, Restart or Cancel by itself. One that is not stuck needs a tenth of that. */
const GRACE_MILLISECONDS = 200;

/** Each host starts a worker's thread in its own way. `port` is the worker's end of the channel. */
export type StartThread = (port: MessagePort, onCrash: (why: Message) => void) => { terminate(): void };

/** `lose` hears that the worker has ended, so that no further copy will come. */
export type WorkerFileKeeper = FileKeeper & { lose(): void };

/** Whoever has given a worker its job. */
export interface Owner {
  readonly files: Answers<FileCalls>;
  readonly fileKeeper?: WorkerFileKeeper;
  folderOpened?(folder: UriParts | undefined): void;
  onMessage?(message: AdapterMessage): void;
  onProgress?(runs: number, fraction: number): void;
  /** Its calls fail too, with the same text. */
  onCrash?(why: string): void;
}

/** Whether a worker does something in the time that it is allowed after the user has asked for an end. */
export function isPrompt(deed: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, GRACE_MILLISECONDS, false);
    const done = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    deed.then(done, done);
  });
}

/** A worker, as the editor's thread sees it. It calls on its owner only once it has been given a job. */
export class MachineWorker {
  owner?: Owner;
  isAlive = true;
  readonly channel: Channel<WorkerCalls, EditorCalls>;
  private readonly thread: ReturnType<StartThread>;

  constructor(startThread: StartThread) {
    const { port1, port2 } = new MessageChannel();
    this.channel = new Channel<WorkerCalls, EditorCalls>(port1, {
      editorState: () => this.owner!.files.editorState(),
      stat: (uri) => this.owner!.files.stat(uri),
      list: (folder) => this.owner!.files.list(folder),
      read: (file) => this.owner!.files.read(file),
      copiedInPart: () => this.owner!.files.copiedInPart(),
      folderOpened: (folder) => this.owner!.folderOpened?.(folder),
      filesOpened: () => this.owner!.fileKeeper?.expect(),
      filesCopied: (copy) => this.owner!.fileKeeper?.keep(copy),
      progress: (runs, fraction) => this.owner!.onProgress?.(runs, fraction),
      deliver: (messages) => this.deliver(messages),
    });
    this.thread = startThread(port2, (why) => this.crash(textOf(why)));
  }

  /** Ends it whatever it is doing. Nothing more is heard from it. */
  terminate(why = textOf(message('worker.ended'))): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.channel.close(new Error(why));
    this.thread.terminate();
    this.owner?.fileKeeper?.lose();
  }

  private crash(why: string): void {
    if (!this.isAlive) return;
    this.terminate(why);
    this.owner?.onCrash?.(why);
  }

  private async deliver(messages: readonly AdapterMessage[]): Promise<void> {
    for (const each of messages) if (this.isAlive) this.owner!.onMessage?.(each);
    // Node takes messages from a port for as long as they keep coming, so only a timer lets other work in.
    await new Promise((resolve) => setTimeout(resolve));
  }
}

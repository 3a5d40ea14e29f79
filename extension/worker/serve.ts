import type { DebugProtocol } from '@vscode/debugprotocol';
import { explore, findPrograms, type Environment, type Watcher } from '../../debug-adapter';
import { SharedAdapter } from './adapter';
import { Channel, Moved } from './channel';
import { openWorkspace, type Editor, type OpenDisk } from './files';
import { Outbox } from './outbox';
import type { EditorCalls, WorkerCalls } from './protocol';
import { rehearse } from './rehearsal';

function buffersOf(files: readonly { readonly bytes?: Uint8Array }[]): ArrayBuffer[] {
  return files.flatMap(({ bytes }) => (bytes ? [bytes.buffer as ArrayBuffer] : []));
}

/** All that a worker does, in either host. */
export function serve(port: MessagePort, userland: Promise<Uint8Array>, openDisk?: OpenDisk): void {
  let hasJob = false;
  let isCancelled = false;
  /** Until it is answered, the earlier run stands still, so that it cannot hold the restart up. */
  let restart: DebugProtocol.Request | undefined;

  const outbox = new Outbox((messages) => editor.call('deliver', messages));
  const environment: Environment = {
    loadUserland: () => userland,
    openWorkspace: (request) => openWorkspace(editor, request, openDisk),
    holdsMachine: () => outbox.isBackedUp || restart !== undefined,
    fileKeeper: {
      expect: () => void editor.call('filesOpened'),
      keep: (copy) => void editor.callMoving(buffersOf(copy.files), 'filesCopied', copy),
    },
  };
  const adapter = new SharedAdapter(environment, (message) => {
    if ('request_seq' in message && message.request_seq === restart?.seq) restart = undefined;
    outbox.add(message);
  });
  const editor: Editor = new Channel<EditorCalls, WorkerCalls>(port, {
    receive(request) {
      hasJob = true;
      if (request.command === 'restart') {
        restart = request;
        adapter.files?.copyBeforeRestart();
      }
      adapter.receive(request);
    },
    request: (command, args) => adapter.request(command, args),
    listWritten: () => adapter.files?.list() ?? { files: [], unkept: [] },
    writtenFiles(names) {
      const files = adapter.files?.handOut(names) ?? [];
      return new Moved(files, buffersOf(files));
    },
    guestStat: (path) => adapter.files?.tree.stat(path),
    guestList: (path) => adapter.files?.tree.list(path),
    guestRead(path) {
      const bytes = adapter.files?.tree.read(path);
      return new Moved(bytes, buffersOf([{ bytes }]));
    },
    findPrograms(query) {
      hasJob = true;
      return findPrograms(environment, query);
    },
    explore(program, compilerArgs, sources) {
      hasJob = true;
      const watcher: Watcher = {
        isCancelled: () => isCancelled,
        progress: (runs, fraction) => void editor.call('progress', runs, fraction),
      };
      return explore(environment, program, compilerArgs, watcher, sources);
    },
    cancelExploration() {
      isCancelled = true;
    },
  });
  // The timer lets a job that is already waiting come first.
  void userland.then(() => setTimeout(() => hasJob || rehearse(environment.loadUserland)));
}

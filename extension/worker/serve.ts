import type { DebugProtocol } from '@vscode/debugprotocol';
import { fromBase64 } from '../../common';
import { explore, type BodyOf, type Environment } from '../../debug-adapter';
import { SharedAdapter } from './adapter';
import { Channel, Moved } from './channel';
import { openWorkspace, type Editor, type OpenDisk } from './files';
import { Outbox } from './outbox';
import type { EditorCalls, WorkerCalls, WrittenFile } from './protocol';
import { rehearse } from './rehearsal';

async function writtenFiles(adapter: SharedAdapter): Promise<Moved<WrittenFile[]>> {
  const { files } = await adapter.request<BodyOf<'changedFiles'>>('changedFiles');
  const written = files.map(({ name, data }) => ({ name, bytes: fromBase64(data) }));
  return new Moved(
    written,
    written.map(({ bytes }) => bytes.buffer as ArrayBuffer),
  );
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
  };
  const adapter = new SharedAdapter(environment, (message) => {
    if ('request_seq' in message && message.request_seq === restart?.seq) restart = undefined;
    outbox.add(message);
  });
  const editor: Editor = new Channel<EditorCalls, WorkerCalls>(port, {
    receive(request) {
      hasJob = true;
      if (request.command === 'restart') restart = request;
      adapter.receive(request);
    },
    request: (command, args) => adapter.request(command, args),
    writtenFiles: () => writtenFiles(adapter),
    explore(program, compilerArgs) {
      hasJob = true;
      return explore(environment, program, compilerArgs, {
        isCancelled: () => isCancelled,
        progress: (runs, fraction) => void editor.call('progress', runs, fraction),
      });
    },
    cancelExploration() {
      isCancelled = true;
    },
  });
  // The timer lets a job that is already waiting come first.
  void userland.then(() => setTimeout(() => hasJob || rehearse(environment.loadUserland)));
}

import { message } from '../../common';
import type { StartThread } from './machine-worker';

async function download(url: string): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} ${response.statusText}`);
  return response.blob();
}

/** The userland is fetched once. As a `Blob`, its bytes never pass through the editor's thread. */
export function browserThreads(scriptUrl: string, userlandUrl: string): StartThread {
  let userland: Promise<Blob> | undefined;
  return (port, onCrash) => {
    const worker = new Worker(scriptUrl);
    worker.addEventListener('error', (event) => {
      // Otherwise it would be raised again in the extension host.
      event.preventDefault();
      onCrash(
        event.message
          ? message('worker.crashed', { cause: event.message })
          : message('worker.notLoaded', { url: scriptUrl, cause: event.type }),
      );
    });
    (userland ??= download(userlandUrl)).then(
      (blob) => worker.postMessage(blob, [port]),
      (error: Error) => {
        userland = undefined;
        onCrash(message('worker.notLoaded', { url: userlandUrl, cause: error.message }));
      },
    );
    return worker;
  };
}

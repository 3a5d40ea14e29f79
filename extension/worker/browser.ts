import { serve } from './serve';

// Node ends a worker for this by itself. A browser tells the worker's owner only of errors.
self.onunhandledrejection = ({ reason }: PromiseRejectionEvent): void => reportError(reason);

/** The first message brings the userland, and the port that all else then comes through. */
self.onmessage = ({ data, ports: [port] }: MessageEvent<Blob>): void => {
  serve(
    port,
    data.arrayBuffer().then((buffer) => new Uint8Array(buffer)),
  );
};

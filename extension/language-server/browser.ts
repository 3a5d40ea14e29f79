import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { serveExtension } from './for-extension';

/** The first message brings the userland, and the port that the protocol then runs on. */
self.onmessage = ({ data, ports: [port] }: MessageEvent<Uint8Array>): void => {
  serveExtension(createConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port)), async () => data);
};

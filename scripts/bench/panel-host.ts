import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Page } from 'playwright-core';
import type { FromPanel, ToPanel } from '../../media/protocol';
import { ROOT } from './measure';

const PAGE = `<!DOCTYPE html><meta charset="UTF-8"><link rel="stylesheet" href="panels.css"><body><script>
const post = (message) => fetch('message', { method: 'POST', body: JSON.stringify(message) });
window.acquireVsCodeApi = () => ({ postMessage: post });
new EventSource('messages').onmessage = (event) => {
  const data = JSON.parse(event.data);
  dispatchEvent(new MessageEvent('message', { data }));
  if (data.type !== 'rows') requestAnimationFrame(() => setTimeout(post, 0, { type: 'painted' }));
};
</script><script src="panels.js"></script>`;

/** Carries a panel's messages over the loopback, in place of the editor. Playwright's own way takes longer than a redraw. */
export class PanelHost {
  private readonly server: Server;
  private stream?: ServerResponse;

  constructor(onMessage: (message: FromPanel) => void) {
    this.server = createServer(async (request, response) => {
      const name = request.url!.slice(1);
      if (name === 'messages') {
        this.stream = response.writeHead(200, { 'Content-Type': 'text/event-stream' });
        this.server.emit('streaming');
      } else if (name === 'message') {
        const message = JSON.parse(await text(request)) as FromPanel | { type: 'painted' };
        response.end();
        if (message.type === 'painted') this.server.emit('painted');
        else if (message.type === 'ready') this.server.emit('ready');
        else onMessage(message);
      } else response.end(/^panels\.(js|css)$/.test(name) ? readFileSync(join(ROOT, 'dist', name)) : PAGE);
    });
  }

  async show(page: Page): Promise<void> {
    const { server } = this;
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await Promise.all([once(server, 'streaming'), once(server, 'ready'), page.goto(url)]);
  }

  post(message: ToPanel): void {
    this.stream!.write(`data: ${JSON.stringify(message)}\n\n`);
  }

  async paint(message: ToPanel): Promise<void> {
    this.post(message);
    await once(this.server, 'painted');
  }

  close(): void {
    this.server.close().closeAllConnections();
  }
}

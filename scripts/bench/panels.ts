import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import type { KernelState } from '../../analysis/view/state';
import type { TracePage } from '../../debug-adapter/protocol';
import type { Snapshot, Tab } from '../../media/protocol';
import { provisionBrowser } from '../editor/provision';
import { InlineClient } from './inline-client';
import { medianMilliseconds, millisecondsOf, workload, type Row } from './measure';
import { PanelHost } from './panel-host';

const TABS: Tab[] = ['descriptors', 'inodes', 'locks', 'memory', 'processes', 'trace'];
const ROUNDS = 21;
const SCROLLED_FRAMES = 120;

async function stoppedCrowd(): Promise<InlineClient> {
  const path = workload('crowd');
  const line = readFileSync(path, 'utf8').split('stop here')[0].split('\n').length;
  const client = await InlineClient.launch({ program: path });
  await client.request('setBreakpoints', { source: { path }, breakpoints: [{ line }] });
  await client.go('configurationDone');
  return client;
}

/** The real adapter and the real page in Chromium. */
export async function measurePanels(): Promise<Row[]> {
  const client = await stoppedCrowd();
  const browser = await chromium.launch({ executablePath: await provisionBrowser(), args: ['--disable-gpu'] });
  const page = await browser.newPage({ viewport: { width: 900, height: 900 } });
  const host = new PanelHost((message) => {
    if (message.type !== 'rows') return;
    const { id, start, count, filter } = message;
    void client
      .request<TracePage>('trace', { start, count, filter })
      .then((page) => host.post({ type: 'rows', id, page }));
  });
  await host.show(page);
  const rows: Row[] = [];
  const redraw = async (): Promise<void> => {
    const state = await client.request<KernelState>('kernelState');
    const traceLength = client.session.context.debuggee.trace.end;
    const snapshot: Snapshot = { status: 'stopped', state, traceLength, traceVersion: 0, request: {} };
    await host.paint({ type: 'snapshot', snapshot, keeps: 'state' });
  };
  for (const tab of TABS) {
    await host.paint({ type: 'tab', tab });
    const value = await medianMilliseconds(ROUNDS, () => client.go('continue').then(redraw));
    rows.push({ name: `step and redraw, ${tab}`, value, unit: 'ms, median' });
  }
  const scroll = `(async () => {
    const list = document.querySelector('[aria-label="System calls"]');
    for (let frame = 0; frame < ${SCROLLED_FRAMES}; frame++) {
      list.scrollTop -= 300;
      await new Promise(requestAnimationFrame);
    }
  })()`;
  const seconds = (await millisecondsOf(() => page.evaluate(scroll))) / 1000;
  await browser.close();
  host.close();
  await client.request('disconnect');
  return [...rows, { name: 'scrolling the trace', value: SCROLLED_FRAMES / seconds, unit: 'frames a second' }];
}

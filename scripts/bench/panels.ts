import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import type { FromPanel, KernelState, Snapshot, Tab, ToPanel, TracePage } from '../../media/protocol';
import { provisionBrowser } from '../editor/provision';
import { InlineClient } from './inline-client';
import { medianMilliseconds, millisecondsOf, ROOT, workload, type Row } from './measure';

const TABS: Tab[] = ['descriptors', 'inodes', 'locks', 'memory', 'processes', 'trace'];
const ROUNDS = 11;
const SCROLLED_FRAMES = 120;

/** Gives the panel a message, and waits until it has been painted. */
async function tell(page: Page, message: ToPanel): Promise<void> {
  await page.evaluate((json) => {
    dispatchEvent(new MessageEvent('message', { data: JSON.parse(json) }));
    return new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  }, JSON.stringify(message));
}

async function stoppedCrowd(): Promise<InlineClient> {
  const path = workload('crowd');
  const line = readFileSync(path, 'utf8').split('stop here')[0].split('\n').length;
  const client = await InlineClient.launch({ program: path });
  await client.request('setBreakpoints', { source: { path }, breakpoints: [{ line }] });
  await client.go('configurationDone');
  return client;
}

async function showPanel(page: Page, client: InlineClient): Promise<void> {
  await page.exposeFunction('toExtension', async (message: FromPanel) => {
    if (message.type !== 'rows') return;
    const { id, start, count, filter } = message;
    const rows = await client.request<TracePage>('trace', { start, count, filter });
    await tell(page, { type: 'rows', id, page: rows }).catch(() => undefined);
  });
  await page.evaluate('window.acquireVsCodeApi = () => ({ postMessage: toExtension })');
  await page.addStyleTag({ path: join(ROOT, 'dist', 'panels.css') });
  await page.addScriptTag({ path: join(ROOT, 'dist', 'panels.js') });
  await page.waitForTimeout(500);
}

/** The real adapter and the real page in Chromium, with this process carrying the messages in place of the editor. */
export async function measurePanels(): Promise<Row[]> {
  const client = await stoppedCrowd();
  const browser = await chromium.launch({ executablePath: await provisionBrowser(), args: ['--disable-gpu'] });
  const page = await browser.newPage({ viewport: { width: 900, height: 900 } });
  await showPanel(page, client);
  const rows: Row[] = [];
  const redraw = async (): Promise<void> => {
    const state = await client.request<KernelState>('kernelState');
    const traceLength = client.session.context.debuggee.trace.end;
    const snapshot: Snapshot = { status: 'stopped', state, traceLength, traceVersion: 0, request: {} };
    await tell(page, { type: 'snapshot', snapshot, keeps: 'state' });
  };
  for (const tab of TABS) {
    await tell(page, { type: 'tab', tab });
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
  await client.request('disconnect');
  return [...rows, { name: 'scrolling the trace', value: SCROLLED_FRAMES / seconds, unit: 'frames a second' }];
}

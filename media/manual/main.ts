/** The manual's webview. It stays loaded from page to page, since VS Code gives a new document the old one's scroll. */
import type { FromManual, ShowPage } from './protocol';

declare function acquireVsCodeApi(): { postMessage(message: FromManual): void };

const MOUSE_BUTTONS: Record<number, 'back' | 'forward' | undefined> = { 3: 'back', 4: 'forward' };

const api = acquireVsCodeApi();
const button = (id: string): HTMLButtonElement => document.getElementById(id) as HTMLButtonElement;
let shown: ShowPage | undefined;

function show(page: ShowPage): void {
  shown = page;
  document.querySelector('main')!.innerHTML = page.html;
  button('back').disabled = !page.canGoBack;
  button('forward').disabled = !page.canGoForward;
  const asked = document.getElementById('asked');
  if (asked && page.scroll === undefined) asked.scrollIntoView({ block: 'center' });
  else window.scrollTo(0, page.scroll ?? 0);
}

function reportScroll(): void {
  if (shown) api.postMessage({ type: 'scrolled', visit: shown.visit, scroll: window.scrollY });
}

for (const type of ['back', 'forward', 'search'] as const) button(type).onclick = () => api.postMessage({ type });
window.addEventListener('mouseup', (event) => {
  const type = MOUSE_BUTTONS[event.button];
  if (type) api.postMessage({ type });
});
window.addEventListener('scroll', reportScroll);
window.addEventListener('message', ({ data }: MessageEvent<ShowPage>) => show(data));
api.postMessage({ type: 'ready' });

import { BOTH_HOSTS, describeInWorkbench, eventually, type Workbench } from './support';

/** Rests the mouse on a word until a hover shows `text`. */
function hover(editor: Workbench, word: string, text: string) {
  return eventually(async () => {
    const box = await editor.line('open(').evaluate((line, wanted) => {
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      while (!walker.nextNode()!.textContent!.includes(wanted));
      const range = document.createRange();
      const start = walker.currentNode.textContent!.indexOf(wanted);
      range.setStart(walker.currentNode, start);
      range.setEnd(walker.currentNode, start + wanted.length);
      return range.getBoundingClientRect().toJSON();
    }, word);
    await editor.page.mouse.move(box.x, box.y + 200);
    await editor.page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 3 });
    const shown = editor.page.locator('.monaco-hover:visible', { hasText: text });
    await shown.waitFor({ timeout: 4000 });
    return shown;
  });
}

describeInWorkbench('language', BOTH_HOSTS, (bench) => {
  it('hovers open and O_CREAT, opens the page, and applies a quick fix', async () => {
    const editor = bench();
    await editor.open('mistake.c');
    await hover(editor, 'O_CREAT', 'Create the file if it does not exist');
    const shown = await hover(editor, 'open', 'Opens the file');
    await editor.screenshot('hover');
    await shown.getByText('Open the manual page').click();
    const page = await editor.webview('h1:has-text("open(2)")');
    await editor.screenshot('manual page');
    await page.getByRole('link', { name: 'lseek(2)' }).click();
    await editor.webview('h1:has-text("lseek(2)")');

    await editor.command('View: Close All Editors');
    await editor.open('mistake.c');
    await editor.goTo('open(', 15);
    await editor.page.locator('.squiggly-warning').waitFor();
    await editor.command('Auto Fix');
    await editor.line('O_CREAT, 0644)').waitFor();
  });

  it('while stopped, shows what a call did beside its page, and why', async () => {
    const editor = bench();
    await editor.open('mistake.c');
    await editor.breakpoint('return fd');
    await editor.start();
    await editor.stoppedAt('return fd');
    const shown = await hover(editor, 'open', 'a directory on the way does not exist');
    await shown.getByText('Opens the file').waitFor();
    await editor.screenshot('hover while stopped');
  });
});

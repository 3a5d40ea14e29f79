import assert from 'node:assert/strict';
import axe from 'axe-core';
import type { Frame } from 'playwright-core';
import { eventually, type Workbench } from './workbench';

/** The Kernel panel of a workbench. */
export class Panel {
  constructor(readonly frame: Frame) {}

  /** Debugs a file up to the line that holds `text`, and shows one tab. */
  static async at(editor: Workbench, file: string, text: string, tab: string) {
    await editor.open(file);
    await editor.breakpoint(text);
    await editor.start();
    await editor.stoppedAt(text);
    const panel = new Panel(await editor.webview('main[data-status="stopped"]'));
    await panel.show(tab);
    return panel;
  }

  show(tab: string) {
    return this.frame.getByRole('tab', { name: tab }).click();
  }

  /** Waits until the things that match `selector` have these labels, or attributes of another name. */
  has(selector: string, expected: (string | RegExp)[], attribute = 'aria-label') {
    return eventually(async () => {
      const found = await this.frame
        .locator(selector)
        .evaluateAll((all, name) => all.map((each) => each.getAttribute(name) ?? each.textContent!), attribute);
      assert.equal(found.length, expected.length, found.join('\n'));
      expected.forEach((wanted, index) =>
        typeof wanted === 'string' ? assert.equal(found[index], wanted) : assert.match(found[index], wanted),
      );
    });
  }

  async isAccessible() {
    await this.frame.evaluate(axe.source);
    const violations = await this.frame.evaluate<axe.Result[]>(
      'axe.run(document, { iframes: false }).then(({ violations }) => violations)',
    );
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    assert.deepEqual(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      [],
    );
  }
}

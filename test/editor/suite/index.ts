// The browser build of mocha needs no DOM with this reporter, so it serves both hosts.
import 'mocha/mocha.js';

export async function run() {
  mocha.setup({ ui: 'bdd', reporter: 'spec', timeout: 60_000 });
  await import('./extension');
  // `mocha.run` itself would look for options in the address of a page.
  const failures = await new Promise<number>((resolve) => Mocha.prototype.run.call(mocha, resolve));
  if (failures > 0) throw new Error(`${failures} tests failed in the extension host`);
}

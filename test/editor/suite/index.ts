// The browser build of mocha needs no DOM with this reporter, so it serves both hosts.
import 'mocha/mocha.js';

export async function run() {
  mocha.setup({ ui: 'bdd', reporter: 'spec', timeout: 60_000 });
  await import('./extension');
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} tests failed in the extension host`);
}

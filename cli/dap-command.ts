import { join } from 'node:path';
import type { Command } from 'commander';
import { diskEnvironment } from '../debug-adapter/node';

export function addDapCommand(program: Command): void {
  program
    .command('dap')
    .description('the debug adapter on stdio, for any editor')
    .action(async () => {
      if (HAS_SERVERS) {
        const { SysglassSession } = await import('../debug-adapter');
        const session = new SysglassSession(diskEnvironment(join(__dirname, 'userland.bin')));
        await new Promise((finished) => {
          session.once('disconnected', finished);
          process.stdin.once('end', finished);
          session.start(process.stdin, process.stdout);
        });
        session.shutdown();
        await new Promise((flushed) => process.stdout.write('', flushed));
      }
    });
}

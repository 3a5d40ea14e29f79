import { writeFileSync } from 'node:fs';
import { runOnLinux } from './linux/native';
import { programsIn } from './linux/program-file';

/** `expect FILE.c|FOLDER...` writes beside each program a `.out` file with what it does on Linux. */
async function main(): Promise<void> {
  for (const file of programsIn(process.argv.slice(2))) {
    const result = await runOnLinux(file);
    if (result !== undefined) writeFileSync(file.replace(/\.c$/, '.out'), result, 'latin1');
    else {
      console.error(`${file}: gcc cannot build it`);
      process.exitCode = 1;
    }
  }
}

void main();

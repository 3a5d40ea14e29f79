/** Every way out of the command comes through here, so that files are saved and the terminal is put back. */
import { output } from './output';

const IS_UNIX = process.platform !== 'win32';
/** What a terminal sends for keys. */
export const KEY_SIGNALS = IS_UNIX ? (['SIGINT', 'SIGQUIT'] as const) : (['SIGINT'] as const);
export const OTHER_FATAL_SIGNALS: readonly NodeJS.Signals[] = IS_UNIX
  ? ['SIGHUP', 'SIGTERM', 'SIGALRM', 'SIGUSR2', 'SIGXCPU']
  : ['SIGHUP', 'SIGBREAK'];

const duties: (() => void)[] = [];

function doDuties(): void {
  output.outlets.giveUp();
  for (const duty of duties.splice(0)) duty();
  output.flush();
  output.outlets.restore();
}

export function beforeLeaving(duty: () => void): void {
  if (duties.push(duty) === 1) process.once('exit', doDuties);
}

/** Has the signal's default effect, so that the user's shell sees what has happened. */
export function raise(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}

/** The handlers stay until the duties are done, so a second signal cannot cut those short. */
export function leaveOn(signals: readonly NodeJS.Signals[]): void {
  for (const signal of signals)
    process.on(signal, () => {
      try {
        doDuties();
      } finally {
        raise(signal);
      }
    });
}

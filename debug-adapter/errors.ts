import { message, textOf } from '../common';
import type { BootOptions } from '../kernel';

/** A request that cannot be met. Its message is for the user. */
export class RequestError extends Error {
  constructor(
    readonly id: number,
    message: string,
    /** Worth a dialog, as opposed to a line in the place where the user asked. */
    readonly showUser = false,
  ) {
    super(message);
  }
}

/** Every way in which the adapter says no. */
export const errors = {
  internal(cause: unknown, action: string, { seed, time }: Partial<BootOptions> = {}) {
    const launch = time === undefined ? '' : ` launch with "seed": ${seed} and "time": ${time},`;
    const recipe = `To reproduce it, keep your files,${launch} and ${action}.`;
    return new RequestError(
      1,
      `Internal error in Sysglass: ${cause instanceof Error ? cause.message : String(cause)}. ${recipe}`,
      true,
    );
  },
  unknownRequest: (command: string) => new RequestError(2, `Sysglass has no request '${command}'.`),
  badArgument: (name: string, wanted: string) => new RequestError(3, `"${name}" must be ${wanted}.`),

  badAttribute: (name: string, wanted: string) =>
    new RequestError(10, `The launch attribute "${name}" must be ${wanted}.`, true),
  badCompilerArgument: (problem: string) =>
    new RequestError(11, `In the launch attribute "compilerArgs": ${problem}.`, true),
  unreadable: (attribute: string, path: string) =>
    new RequestError(12, `The launch attribute "${attribute}" names '${path}', which cannot be read.`, true),
  noWorkspace: (cause: string) => new RequestError(13, `The working folder ("cwd") cannot be opened: ${cause}`, true),
  buildFailed: (program: string, first: string, showUser: boolean) =>
    new RequestError(14, `${program} does not compile: ${first}`, showUser),
  noProgram: (why: string) => new RequestError(41, why, true),
  notLaunched: () => new RequestError(15, 'No program has been launched.'),
  alreadyLaunched: () => new RequestError(16, 'This session has launched its program already.'),
  cannotCheck: () => new RequestError(17, textOf(message('machine.cannotCheck')), true),

  noMoment: (moment: number) => new RequestError(19, `The run has not reached the moment ${moment}.`),
  running: () => new RequestError(20, 'The program is running. Pause it first.'),
  awaitsInput: (hasTerminal: boolean, problem?: string) =>
    new RequestError(
      21,
      `${problem ? `${problem}. ` : ''}The Debug Console takes C expressions. The program is waiting for input: ` +
        (hasTerminal ? 'type it in the terminal.' : 'launch it with a terminal, or with a "stdin" file.'),
    ),
  noThread: (id: unknown) => new RequestError(22, `There is no living thread ${String(id)}.`),
  noTerminal: (id: unknown) => new RequestError(23, `There is no terminal ${String(id)}.`),
  noTerminals: () => new RequestError(24, 'A new terminal needs a launch with "console": "terminal".', true),
  noEvent: (index: unknown) => new RequestError(25, `The trace has no event ${String(index)}.`),
  unknownSignal: (name: unknown) => new RequestError(26, `There is no signal '${String(name)}'.`),
  badFilter: (problem: string) => new RequestError(27, problem),
  noException: () => new RequestError(29, 'The machine is not stopped at a kernel event.'),
  noSource: (name: string) => new RequestError(28, `The text of ${name} is not available.`),

  stale: () => new RequestError(30, 'That frame or variable belongs to an earlier stop.'),
  badExpression: (message: string) => new RequestError(31, message),
  badAddress: (address: string) => new RequestError(32, `cannot access memory at ${address}`),
  notLinked: (name: string) => new RequestError(33, `'${name}' is not part of this program`),
  noAddress: () => new RequestError(34, 'this value has no address: the program never takes it'),
  noCalls: (allowed: readonly string[]) =>
    new RequestError(35, `an expression cannot call functions, other than ${allowed.join(', ')}`),
  noChanges: () => new RequestError(36, 'only the Debug Console and Set Value can change a variable'),
  processEnded: () => new RequestError(37, 'the process has ended; step back before changing it'),
  callReturned: () => new RequestError(42, textOf(message('frame.isOver'))),
  unsupportedExpression: () => new RequestError(38, 'the debugger cannot evaluate this kind of expression'),
  noVariable: (name: string) => new RequestError(39, `there is no variable '${name}' here`),
  badMemoryReference: (reference: string) => new RequestError(40, `'${reference}' names no living process's memory.`),
};

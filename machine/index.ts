/** Runs, and the tools that a machine comes with, as far as front ends may use them. */
export { DEFAULT_RUNS, Exploration, Explorer, type Share, type Trial } from './explore/explorer';
export { History } from './history/history';
export { Holds } from './history/holds';
export { startProgram, type Input, type Start, type TerminalSize } from './history/inputs';
export { afterEvent, atTick, compare, START, type Position } from './history/position';
export { Screens } from './history/screens';
export { steadyHost } from './history/steady-host';
export { Injector } from './injection';
export { Declarations } from './manual/declarations';
export { manualText } from './manual';
export { Manual, type Entry } from './manual/pages';
export { pageAsMarkdown } from './manual/render';
export { BatchRun, GRACE, type Progress } from './run/batch';
export { softwareWith } from './run/software';
export { guessCharset } from './toolchain/charset';
export { Programs } from './toolchain/programs';
export { Userland } from './toolchain/userland';

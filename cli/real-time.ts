/** As `performance.now`, whose first use loads a dozen of Node's modules. */
export function realMilliseconds(): number {
  return 1000 * process.uptime();
}

import { FilterError } from '../../analysis';
import { baseNameOf } from '../../common';
import { diagnosticText, formatDiagnostic, type Diagnostic } from '../../compiler';
import {
  buildLaunch,
  Run,
  type Build,
  type BuildFailure,
  type OwnProgram,
  type Programs,
  type Start,
} from '../../machine';
import type { Client } from '../client';
import type { Debuggee } from '../debuggee';
import { errors } from '../errors';
import type { CompileDiagnostic } from '../protocol';
import type { Prepared } from './prepare';
import type { Project } from './project';

/** A client that has terminals shows the diagnostics in its own way, and needs no output for them. */
function report(client: Client, project: Project, found: readonly Diagnostic[], hasTerminals: boolean): void {
  const diagnostics = found.map((diagnostic): CompileDiagnostic => {
    const { severity, file, line, column, length, code } = diagnostic;
    return {
      severity,
      message: diagnosticText(diagnostic),
      path: project.clientPathOf(file),
      line,
      column,
      length,
      code,
    };
  });
  client.send('diagnostics', { diagnostics });
  for (const diagnostic of found) {
    const { file, line } = diagnostic;
    if (hasTerminals && project.clientPathOf(file)) continue;
    const where = line > 0 ? { source: project.sourceOf(file), line: line + client.lineShift } : {};
    const category = diagnostic.severity === 'error' ? 'stderr' : 'console';
    client.send('output', { category, output: formatDiagnostic(diagnostic), ...where });
  }
}

function build({ attributes, project, launch }: Prepared, client: Client, earlier?: Programs): Build | BuildFailure {
  const hasTerminals = attributes.console === 'terminal';
  const { outcome, objects, diagnostics } = buildLaunch(launch, project.userland, project.workspace.sources, earlier);
  for (const object of objects) project.noteCompiled(object);
  report(client, project, diagnostics, hasTerminals);
  if (!('error' in outcome)) project.edits.built = outcome.programs.texts;
  return outcome;
}

function builtOrRefused(prepared: Prepared, client: Client): Build {
  const outcome = build(prepared, client);
  if (!('error' in outcome)) return outcome;
  const [headline] = formatDiagnostic(outcome.error).split('\n');
  // A client that has terminals also shows the diagnostics, which say it better than a dialog.
  throw errors.buildFailed(
    baseNameOf(outcome.program.sources[0]),
    headline,
    prepared.attributes.console !== 'terminal',
  );
}

/** Builds a launch, tells the client what the compiler has said, and starts the programs on a new machine. */
export function boot(prepared: Prepared, client: Client): Run {
  const { host } = prepared.project;
  try {
    return new Run(builtOrRefused(prepared, client), { host, now: () => performance.now(), rewinds: true });
  } catch (error) {
    throw error instanceof FilterError ? errors.badAttribute('inject', `as strace has it (${error.message})`) : error;
  }
}

/** Builds one more program for a running machine. Undefined if it does not compile, as the client has been told. */
export function buildFor({ attributes, project, run, client }: Debuggee, program: OwnProgram): Start | undefined {
  const outcome = build({ attributes, project, launch: { ...run.launch, programs: [program] } }, client, run.programs);
  if ('error' in outcome) return undefined;
  if (outcome.launch.check && !run.launch.check) throw errors.cannotCheck();
  return run.startOf(program, outcome.images[0]!);
}

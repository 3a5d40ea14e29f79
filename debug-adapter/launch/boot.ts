import { FilterError } from '../../analysis';
import { baseNameOf } from '../../common';
import { diagnosticText, formatDiagnostic, type Diagnostic } from '../../compiler';
import { buildLaunch, Run, type Build } from '../../machine';
import type { Client } from '../client';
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

function build({ attributes, project, launch }: Prepared, client: Client): Build {
  const hasTerminals = attributes.console === 'terminal';
  const { outcome, objects, diagnostics } = buildLaunch(launch, project.userland, project.workspace.sources);
  for (const object of objects) project.noteCompiled(object);
  report(client, project, diagnostics, hasTerminals);
  if (!('error' in outcome)) {
    project.edits.built = outcome.programs.texts;
    return outcome;
  }
  const [headline] = formatDiagnostic(outcome.error).split('\n');
  // A client that has terminals also shows the diagnostics, which say it better than a dialog.
  throw errors.buildFailed(baseNameOf(outcome.program.sources[0]), headline, !hasTerminals);
}

/** Builds a launch, tells the client what the compiler has said, and starts the programs on a new machine. */
export function boot(prepared: Prepared, client: Client): Run {
  const { host } = prepared.project;
  try {
    return new Run(build(prepared, client), { host, now: () => performance.now(), rewinds: true });
  } catch (error) {
    throw error instanceof FilterError ? errors.badAttribute('inject', `as strace has it (${error.message})`) : error;
  }
}

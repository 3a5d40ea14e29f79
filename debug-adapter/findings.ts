import { formatFinding, headingOf, identityOf, wordsOf, type Finding, type FindingObserver } from '../analysis';
import { textOf } from '../common';
import type { Debuggee } from './debuggee';
import { sourceName, type Project } from './launch/project';
import type { ReportedFinding } from './protocol';

export function reportedFinding(project: Project, finding: Finding): ReportedFinding {
  const { locations, ...words } = wordsOf(finding);
  return {
    ...words,
    moment: finding.moment,
    locations: locations.map(({ file, line, ...note }) => ({
      path: project.clientPathOf(file),
      line: project.edits.presentLine(sourceName(file), line),
      ...note,
    })),
  };
}

/** What the checker has found anywhere in history. It tells the client, and may stop the machine. */
export class Findings {
  private readonly known = new Map<string, Finding>();

  constructor(private readonly debuggee: Debuggee) {
    const observer: FindingObserver = { found: (finding) => this.note(finding) };
    debuggee.history.observe(observer);
  }

  private note(finding: Finding): void {
    const { debuggee, known } = this;
    const details = formatFinding(finding).trimEnd();
    debuggee.output.say(details);
    if (!known.has(identityOf(finding))) {
      known.set(identityOf(finding), finding);
      this.send();
    }
    // A launch that is on its way to one finding passes the earlier ones.
    const isOnTheWay = debuggee.history.isLive && finding.moment < (debuggee.attributes.stopAtMoment ?? 0);
    if (!debuggee.breakpoints.filters.finding || isOnTheWay) return;
    const threadId = debuggee.machine.hardware.cpu.thread.id;
    debuggee.traps.report({
      reason: 'exception',
      threadId,
      text: finding.kind,
      description: textOf(headingOf(finding)),
      details,
    });
  }

  forgetAfter(moment: number): void {
    const undone = [...this.known].filter(([, finding]) => finding.moment > moment);
    for (const [identity] of undone) this.known.delete(identity);
    if (undone.length > 0) this.send();
  }

  send(): void {
    const { client, project } = this.debuggee;
    client.send('findings', { findings: [...this.known.values()].map((each) => reportedFinding(project, each)) });
  }
}

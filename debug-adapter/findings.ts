import { formatFinding, identityOf, type Finding } from '../kernel/findings/finding';
import type { Debuggee } from './debuggee';

/** What the checker has found anywhere in history. It tells the client, and may stop the machine. */
export class Findings {
  private readonly known = new Map<string, Finding>();

  constructor(private readonly debuggee: Debuggee) {
    debuggee.history.observe({ found: (finding) => this.note(finding) });
  }

  private note(finding: Finding): void {
    const { debuggee, known } = this;
    const details = formatFinding(finding).trimEnd();
    debuggee.say(details);
    if (!known.has(identityOf(finding))) {
      known.set(identityOf(finding), finding);
      this.send();
    }
    if (!debuggee.breakpoints.filters.finding) return;
    const threadId = debuggee.machine.hardware.cpu.thread.id;
    debuggee.traps.report({
      reason: 'exception',
      threadId,
      text: finding.kind,
      description: details.split('\n')[0],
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
    const findings = [...this.known.values()].map(({ locations, ...rest }) => ({
      ...rest,
      locations: locations.map(({ file, line, note }) => ({ path: project.clientPathOf(file), line, note })),
    }));
    client.send('findings', { findings });
  }
}

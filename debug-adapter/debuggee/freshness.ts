import { message } from '../../common';
import type { Image } from '../../kernel';
import type { Debuggee } from '.';

/** Learns of the user's edits, and tells the client when the launch's programs are older than their files. */
export class Freshness {
  private readonly images: readonly Image[];
  private stale: readonly string[] = [];

  constructor(private readonly debuggee: Debuggee) {
    this.images = [...debuggee.images];
  }

  async catchUp(scope: 'documents' | 'all' = 'documents'): Promise<void> {
    const { project, client, output, hasTerminals } = this.debuggee;
    await project.workspace.refresh(scope);
    const before = this.stale;
    this.stale = [...new Set(this.images.flatMap((image) => project.edits.changedSince(image)))];
    const news = this.stale.filter((name) => !before.includes(name));
    if (news.length === 0 && this.stale.length === before.length) return;
    client.send('staleSources', { names: this.stale });
    // A client that has terminals says it in its own way.
    if (!hasTerminals) for (const name of news) output.say(message('source.changed', { name }));
  }
}

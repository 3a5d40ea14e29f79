import type { ByteString } from '../../common/bytes';
import type { Message } from '../../common/messages/message';
import type { Inode } from '../files/inode';
import { OpenFile } from '../files/open-file';
import type { Wait } from '../syscalls/entry/call';
import type { Terminal } from './terminal';

/** An open file of either side of a terminal. */
export abstract class TerminalFile extends OpenFile {
  constructor(
    readonly terminal: Terminal,
    inode: Inode,
    flags: number,
    path: ByteString,
  ) {
    super(inode, flags, path);
  }

  override get pollChannels(): readonly object[] {
    return [this.terminal];
  }

  override get waitsForUser(): boolean {
    return this.terminal.isUsers && !this.terminal.isHungUp;
  }

  protected waitFor(why: Message): Wait {
    return { why, on: [this.terminal], restart: 'withFlag', forUser: this.waitsForUser };
  }
}

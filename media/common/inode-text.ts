import type { InodeView } from '../../analysis/view/state';
import { pidList, plural } from './view';

function bufferLines({ buffer }: InodeView): string[] {
  return buffer?.bytes ? [`${plural(buffer.bytes, 'byte')}: ${buffer.preview}`] : ['empty'];
}

/** What a card says about an inode. */
export function inodeLines(inode: InodeView): string[] {
  const { id, kind, path, mode, links, size, pipe, socket, terminal, link } = inode;
  if (pipe)
    return [
      links > 0 ? `FIFO ${path}` : `pipe ${id}`,
      `in  ← ${pidList(pipe.writers)}`,
      ...bufferLines(inode),
      `out → ${pidList(pipe.readers)}`,
    ];
  if (socket) {
    const names = [
      socket.local,
      socket.peer ? `⇄ socket ${socket.peer}` : socket.remote && `→ ${socket.remote}`,
    ].filter((text) => text !== undefined);
    return [
      `${socket.protocol} socket ${id}`,
      socket.state,
      ...names,
      ...(inode.buffer?.bytes ? bufferLines(inode) : []),
    ];
  }
  if (terminal) return [`terminal ${path}`, `foreground group ${terminal.foregroundGroup}`];
  if (link) return [`symlink, inode ${id}`, `"${link.text}"`, ...(link.target === undefined ? ['✗ dangling'] : [])];
  const title = kind === 'file' || kind === 'directory' ? `inode ${id}` : `${kind}, inode ${id}`;
  return [
    title,
    `${mode} ${plural(links, 'link')}`,
    ...(kind === 'file' ? [plural(size, 'byte') + (links === 0 ? ', unlinked' : '')] : []),
  ];
}

import type { InodeView, SocketView } from '../../analysis/view/state';
import { pidList, say } from './words';

const SOCKET_TITLES = {
  TCP: 'panel.socket.tcp',
  UDP: 'panel.socket.udp',
  'Unix stream': 'panel.socket.unixStream',
  'Unix datagram': 'panel.socket.unixDatagram',
  'Unix packet': 'panel.socket.unixPacket',
} as const;

function bufferLine({ buffer }: InodeView): string | undefined {
  return buffer?.bytes ? say('panel.inode.buffered', { count: buffer.bytes, preview: buffer.preview }) : undefined;
}

function socketLines(inode: InodeView, { protocol, phase, backlog, local, remote, peer }: SocketView): string[] {
  return [
    say(SOCKET_TITLES[protocol], { id: inode.id }),
    phase === 'listening' ? say('panel.socket.listening', { count: backlog }) : say(`panel.socket.${phase}`),
    local,
    peer ? say('panel.socket.peer', { id: peer }) : remote && `→ ${remote}`,
    bufferLine(inode),
  ].filter((line) => line !== undefined);
}

function plainLines({ id, kind, mode, links, size }: InodeView): string[] {
  const isNamedByKind = kind === 'socket' || kind === 'device' || kind === 'other';
  return [
    say(isNamedByKind ? `panel.inode.${kind}` : 'panel.inode.number', { id }),
    say('panel.inode.modeAndLinks', { mode, count: links }),
    ...(kind === 'file' ? [say(links === 0 ? 'panel.inode.unlinked' : 'panel.bytes', { count: size })] : []),
  ];
}

/** What a card says about an inode. */
export function inodeLines(inode: InodeView): string[] {
  const { id, path, links, pipe, socket, terminal, link } = inode;
  if (pipe)
    return [
      links > 0 ? say('panel.inode.fifo', { path }) : say('panel.inode.pipe', { id }),
      say('panel.inode.writers', { pids: pidList(pipe.writers) }),
      bufferLine(inode) ?? say('panel.inode.empty'),
      say('panel.inode.readers', { pids: pidList(pipe.readers) }),
    ];
  if (terminal)
    return [
      say('panel.inode.terminal', { path }),
      say('panel.inode.foregroundGroup', { group: terminal.foregroundGroup }),
    ];
  if (link)
    return [
      say('panel.inode.symlink', { id }),
      `"${link.text}"`,
      ...(link.target === undefined ? [say('panel.inode.dangling')] : []),
    ];
  return socket ? socketLines(inode, socket) : plainLines(inode);
}

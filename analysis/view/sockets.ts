import { decodeText } from '../../common/bytes';
import { SocketTypes } from '../../common/constants/sockets';
import { addressText, type Address } from '../../kernel/net/address';
import { Connection } from '../../kernel/net/connection';
import type { Socket } from '../../kernel/net/socket';
import type { InodeView, SocketView } from './state';
import { preview } from './text';

function protocolOf({ type, isUnix }: Socket): SocketView['protocol'] {
  if (type === SocketTypes.SOCK_STREAM) return isUnix ? 'Unix stream' : 'TCP';
  if (!isUnix) return 'UDP';
  return type === SocketTypes.SOCK_DGRAM ? 'Unix datagram' : 'Unix packet';
}

function phaseOf(socket: Socket): SocketView['phase'] {
  if (socket instanceof Connection && socket.isListening) return 'listening';
  if (!socket.remote) return socket.local ? 'bound' : 'new';
  return socket instanceof Connection && !socket.peer?.isOpen ? 'peerClosed' : 'connected';
}

export function socketParts(socket: Socket): Pick<InodeView, 'socket' | 'buffer'> {
  const { family, local, remote, inbox, queuedBytes } = socket;
  const connection = socket instanceof Connection ? socket : undefined;
  const text = (address?: Address): string | undefined =>
    address?.name ? decodeText(addressText(family, address)) : undefined;
  return {
    socket: {
      protocol: protocolOf(socket),
      phase: phaseOf(socket),
      backlog: connection?.backlog.length ?? 0,
      local: text(local),
      remote: text(remote),
      peer: connection?.peer?.isOpen ? connection.peer.inode.number : undefined,
    },
    buffer: { bytes: queuedBytes, preview: preview(inbox[0]?.bytes ?? new Uint8Array(), queuedBytes) },
  };
}

import { fail } from '../../errors';
import type { OpenFile } from '../../files/open-file';
import { MAX_ADDRESS_BYTES, readRawAddress, showRawAddress } from '../../net/address';
import { Socket } from '../../net/socket';
import * as arg from '../entry/arguments';

export function asSocket(file: OpenFile): Socket {
  return file instanceof Socket ? file : fail('ENOTSOCK');
}

export function showAddressAt({ memory }: arg.ShowContext, at: number, length: number): string {
  return at === 0 || length === 0
    ? arg.showAddress(at)
    : showRawAddress(readRawAddress(memory, at, Math.min(length, MAX_ADDRESS_BYTES)));
}

/** A `struct sockaddr` whose length is the next argument. */
export function addressIn(index: number): arg.Argument {
  return arg.input((at, context) => showAddressAt(context, at, context.call.args[index + 1]));
}

/** One whose length the next argument points to. */
export function addressOut(index: number): arg.Argument {
  return arg.output((at, context) => showAddressAt(context, at, context.memory.readInt(context.call.args[index + 1])));
}

export const lengthOut = arg.output((at, { memory }) => `[${memory.readInt(at)}]`);

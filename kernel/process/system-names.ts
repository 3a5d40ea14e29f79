import type { ByteString } from '../../common/bytes';

/** What `uname` tells, in the order of `struct utsname`. Root can change the two names of the host. */
export class SystemNames {
  static readonly key = 'system names';
  readonly system = 'Linux';
  host: ByteString = 'sysglass';
  readonly release = '6.1.0-sysglass';
  readonly version = '#1 SMP PREEMPT_DYNAMIC';
  readonly machine = 'x86_64';
  domain: ByteString = '(none)';
}

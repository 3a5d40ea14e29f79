/** The files in `/etc`. */
import { ACCOUNTS } from '../../process/credentials';
import { SystemNames } from '../../process/system-names';

const HOST_NAME = new SystemNames().host;
export const TTY_GROUP = 5;
export const DISK_GROUP = 6;
export const SHADOW_GROUP = 42;

const SERVICE_ACCOUNTS = [
  { name: 'daemon', id: 1, home: '/usr/sbin', group: 'daemon' },
  { name: 'bin', id: 2, home: '/bin', group: 'bin' },
  { name: 'sys', id: 3, home: '/dev', group: 'sys' },
  { name: 'nobody', id: 65534, home: '/nonexistent', group: 'nogroup' },
];
const OTHER_GROUPS = { adm: 4, tty: TTY_GROUP, disk: DISK_GROUP, shadow: SHADOW_GROUP, staff: 50, users: 100 };

const TCP_SERVICES = { 'ftp-data': 20, ftp: 21, ssh: 22, telnet: 23, smtp: 25, finger: 79, pop3: 110, imap2: 143 };
const TCP_AND_UDP_SERVICES = { echo: 7, discard: 9, daytime: 13, chargen: 19, time: 37, domain: 53, https: 443 };

function lines(rows: readonly string[]): string {
  return rows.map((row) => `${row}\n`).join('');
}

function everyAccount(): { name: string; id: number; home: string; group: string; shell: string }[] {
  return [
    ...ACCOUNTS.map((account) => ({ ...account, group: account.name, shell: '/bin/sh' })),
    ...SERVICE_ACCOUNTS.map((account) => ({ ...account, shell: '/usr/sbin/nologin' })),
  ].sort((a, b) => a.id - b.id);
}

function groupFile(): string {
  const groups = [...everyAccount().map(({ group, id }) => [group, id] as const), ...Object.entries(OTHER_GROUPS)];
  return lines(groups.sort((a, b) => a[1] - b[1]).map(([name, id]) => `${name}:x:${id}:`));
}

function servicesFile(): string {
  return lines([
    ...Object.entries(TCP_AND_UDP_SERVICES).flatMap(([name, port]) => [`${name}\t${port}/tcp`, `${name}\t${port}/udp`]),
    ...Object.entries(TCP_SERVICES).map(([name, port]) => `${name}\t${port}/tcp`),
    'http\t80/tcp\twww',
    'http-alt\t8080/tcp\twebcache',
    'tftp\t69/udp',
    'ntp\t123/udp',
  ]);
}

export function shadowFile(): string {
  return lines(everyAccount().map(({ name }) => `${name}:*:20000:0:99999:7:::`));
}

export const SYSTEM_TEXTS: Readonly<Record<string, () => string>> = {
  passwd: () =>
    lines(everyAccount().map(({ name, id, home, shell }) => `${name}:x:${id}:${id}:${name}:${home}:${shell}`)),
  group: groupFile,
  hostname: () => lines([HOST_NAME]),
  hosts: () => lines(['127.0.0.1\tlocalhost', `127.0.1.1\t${HOST_NAME}`, '::1\tlocalhost ip6-localhost ip6-loopback']),
  services: servicesFile,
  protocols: () => lines(['ip\t0\tIP', 'icmp\t1\tICMP', 'tcp\t6\tTCP', 'udp\t17\tUDP', 'ipv6\t41\tIPv6']),
  shells: () => lines(['/bin/sh', '/bin/bash', '/bin/dash']),
  'os-release': () => lines(['PRETTY_NAME="Sysglass"', 'NAME="Sysglass"', 'ID=sysglass']),
  issue: () => lines(['Sysglass \\n \\l', '']),
  fstab: () => lines(['/dev/sda1 / ext4 defaults 0 1']),
  profile: () => '',
};

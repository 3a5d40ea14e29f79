/** The library's constants that are meant for an argument or a field, in the manual's order. */
import type { Page } from '../../../machine';
import type { Library } from '../library';
import { parameterName, signatureOf } from '../signature-help';
import type { Understanding } from '../understanding';

const SIGNALS = /^SIG(?!STKSZ)[A-Z]+\d?$/;
const PERMISSIONS = /^S_I[RWXS](USR|GRP|OTH|WX[UGO]|UID|GID|VTX)$/;
const ADDRESS_FAMILIES = /^AF_/;

/** For a parameter whose own page lists nothing. */
const BY_PARAMETER: [declaration: RegExp, constants: RegExp][] = [
  [/^int sig(nal|num|no|nal_number)?$/, SIGNALS],
  [/mode_t \w+$/, PERMISSIONS],
  [/^int whence$/, /^SEEK_/],
  [/^int protection$/, /^PROT_/],
  [/clockid_t \w+$/, /^CLOCK_/],
  [/^int (\w+_)?dirfd$/, /^AT_FDCWD$/],
  [/^int (\w+_)?fd$/, /^STD(IN|OUT|ERR)_FILENO$/],
  [/^int (domain|family)$/, ADDRESS_FAMILIES],
  [/^key_t key$/, /^IPC_PRIVATE$/],
];

/** For an argument whose meaning depends on a constant in the one before it. */
const BY_PREVIOUS_ARGUMENT = new Map([
  ['F_SETFL', /^O_(NONBLOCK|APPEND|ASYNC)$/],
  ['F_SETFD', /^FD_CLOEXEC$/],
]);

/** For what is assigned to a field or a variable, or compared with it. */
const BY_OPERAND = new Map([
  ['sa_flags', /^SA_/],
  ['sa_handler', /^SIG_(DFL|IGN)$/],
  ['si_signo', SIGNALS],
  ['sigev_signo', SIGNALS],
  ['sigev_notify', /^SIGEV_/],
  ['st_mode', /^S_I(F[A-Z]+|[RWX](USR|GRP|OTH))$/],
  ['d_type', /^DT_/],
  ['l_type', /^F_(RD|WR|UN)LCK$/],
  ['l_whence', /^SEEK_/],
  ['sin_family', ADDRESS_FAMILIES],
  ['sin6_family', ADDRESS_FAMILIES],
  ['sun_family', ADDRESS_FAMILIES],
  ['ai_family', ADDRESS_FAMILIES],
  ['ai_socktype', /^SOCK_/],
  ['ai_flags', /^AI_/],
  ['s_addr', /^INADDR_/],
  ['revents', /^POLL[A-Z]+$/],
  ['sem_flg', /^(SEM_UNDO|IPC_NOWAIT)$/],
]);
const RELATES = new Set(['=', '==', '!=', '|=', '&=', '&']);
const NEARBY_TOKENS = 60;

function listedUnder(page: Page | undefined, isWanted: (heading: string) => boolean): string[] {
  const parts = page?.parts.filter(({ heading }) => isWanted(heading)) ?? [];
  return parts.flatMap(({ items }) => items.flatMap(({ names }) => names));
}

function listedFor(parameter: string, page: Page | undefined): string[] {
  return listedUnder(
    page,
    (heading) => heading.startsWith('Constants for ') && heading.split(/,? /).slice(2).includes(parameter),
  );
}

/** The words run backwards. Flags that are already joined by `|` are passed over. */
function operandBefore(words: readonly string[]): string | undefined {
  const operator = words.findIndex((word) => !/^([|~]|\w+)$/.test(word));
  return RELATES.has(words[operator]) ? words[operator + 1] : undefined;
}

function forVariadic(words: readonly string[]): RegExp | undefined {
  const [, previousArgument = ''] = words.join(' ').split(',');
  return previousArgument
    .split(' ')
    .map((word) => BY_PREVIOUS_ARGUMENT.get(word))
    .find(Boolean);
}

export function fittingConstants(offset: number, understanding: Understanding, library: Library): string[] {
  const { manual } = library;
  const matching = (family?: RegExp): string[] => (family ? manual.names.filter((name) => family.test(name)) : []);
  const words = understanding.tokensBefore(offset, NEARBY_TOKENS).map(({ text }) => text);
  const operand = operandBefore(words) ?? '';
  if (operand === 'errno') return listedUnder(manual.page(operand), (heading) => heading.startsWith('Constants'));
  if (BY_OPERAND.has(operand)) return matching(BY_OPERAND.get(operand));
  const call = understanding.callAround(offset);
  const signature = call && signatureOf(call, understanding, library);
  if (!call || !signature?.isLibrarys) return [];
  const { parameters } = signature;
  const page = manual.page(call.callee.text);
  const parameter = parameters.at(call.argumentIndex) ?? '';
  if (parameter === '...') {
    // After flags that can create a file comes its mode.
    const mayCreate = listedFor(parameterName(parameters.at(-2)), page).includes('O_CREAT');
    return matching(mayCreate ? PERMISSIONS : forVariadic(words));
  }
  const listed = parameter.includes('*') ? [] : listedFor(parameterName(parameter), page);
  if (listed.includes('IPC_CREAT')) return [...listed, ...matching(PERMISSIONS)];
  return listed.length > 0 ? listed : matching(BY_PARAMETER.find(([declaration]) => declaration.test(parameter))?.[1]);
}

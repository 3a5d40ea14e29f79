import { hasGnuInline, type CompileOptions, type Dialect } from '../options';
import { SourceFile } from '../source/source-file';

export const COMMAND_LINE = '<command line>';

const TARGET = `__STDC__ 1;__STDC_UTF_16__ 1;__STDC_UTF_32__ 1;__SYSGLASS__ 1
__GNUC__ 12;__GNUC_MINOR__ 2;__GNUC_PATCHLEVEL__ 0;__VERSION__ "12.2.0";__ELF__ 1;__LP64__ 1;_LP64 1
__x86_64__ 1;__x86_64 1;__amd64__ 1;__amd64 1;__linux__ 1;__linux 1;__gnu_linux__ 1;__unix__ 1;__unix 1
__CHAR_BIT__ 8;__SCHAR_MAX__ 0x7f;__SHRT_MAX__ 0x7fff;__INT_MAX__ 0x7fffffff
__LONG_MAX__ 0x7fffffffffffffffL;__LONG_LONG_MAX__ 0x7fffffffffffffffLL;__SIZE_MAX__ 0xffffffffffffffffUL
__SIZEOF_SHORT__ 2;__SIZEOF_INT__ 4;__SIZEOF_LONG__ 8;__SIZEOF_LONG_LONG__ 8;__SIZEOF_POINTER__ 8;__SIZEOF_SIZE_T__ 8
__SIZEOF_FLOAT__ 4;__SIZEOF_DOUBLE__ 8;__SIZEOF_LONG_DOUBLE__ 16;__BIGGEST_ALIGNMENT__ 16
__SIZE_TYPE__ unsigned long;__PTRDIFF_TYPE__ long;__WINT_TYPE__ unsigned int
__INTPTR_TYPE__ long;__UINTPTR_TYPE__ unsigned long;__INTMAX_TYPE__ long;__UINTMAX_TYPE__ unsigned long
__INT8_TYPE__ signed char;__INT16_TYPE__ short;__INT32_TYPE__ int;__INT64_TYPE__ long;__UINT8_TYPE__ unsigned char
__UINT16_TYPE__ unsigned short;__UINT32_TYPE__ unsigned int;__UINT64_TYPE__ unsigned long
__ORDER_LITTLE_ENDIAN__ 1234;__ORDER_BIG_ENDIAN__ 4321;__BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__
__ATOMIC_RELAXED 0;__ATOMIC_CONSUME 1;__ATOMIC_ACQUIRE 2;__ATOMIC_RELEASE 3;__ATOMIC_ACQ_REL 4;__ATOMIC_SEQ_CST 5
__has_attribute(name) 1;__has_builtin(name) 0;__has_c_attribute(name) 0`;

const VERSIONS: Record<number, string> = {
  1994: '199409L',
  1999: '199901L',
  2011: '201112L',
  2017: '201710L',
  2020: '202000L',
};

function dateAndTime(seconds: number): string[] {
  const [, day, month, year, time] = new Date(seconds * 1000).toUTCString().split(' ');
  return [`__DATE__ "${month} ${day.replace(/^0/, ' ')} ${year}"`, `__TIME__ "${time}"`];
}

const WIDE_CHAR = [
  '__WCHAR_TYPE__ int',
  '__SIZEOF_WCHAR_T__ 4',
  '__WCHAR_MAX__ 0x7fffffff',
  '__WCHAR_MIN__ (-__WCHAR_MAX__ - 1)',
];
const SHORT_WIDE_CHAR = [
  '__WCHAR_TYPE__ unsigned short',
  '__SIZEOF_WCHAR_T__ 2',
  '__WCHAR_MAX__ 0xffff',
  '__WCHAR_MIN__ 0',
];

/** The macros by which a program can tell what options it is built with. */
function optionMacros({ optimization = '0', usesThreads }: CompileOptions, dialect: Dialect): string[] {
  const optimizes = Number(optimization) !== 0;
  const holds = {
    __OPTIMIZE__: optimizes,
    __OPTIMIZE_SIZE__: optimization === 's' || optimization === 'z',
    __NO_INLINE__: !optimizes,
    __FAST_MATH__: dialect.fastMath ?? optimization === 'fast',
    _REENTRANT: usesThreads,
    __CHAR_UNSIGNED__: dialect.unsignedChar,
    __GNUC_GNU_INLINE__: hasGnuInline(dialect),
    __GNUC_STDC_INLINE__: !hasGnuInline(dialect),
  };
  return [
    ...Object.entries(holds).flatMap(([name, isDefined]) => (isDefined ? `${name} 1` : [])),
    `__STDC_HOSTED__ ${dialect.freestanding ? 0 : 1}`,
    ...(dialect.shortWideChar ? SHORT_WIDE_CHAR : WIDE_CHAR),
  ];
}

/** The text that every translation unit starts with. */
export function predefinedText(options: CompileOptions, dialect: Dialect): SourceFile {
  const definitions = [
    ...TARGET.split(/[;\n]/),
    ...dateAndTime(options.time ?? 0),
    ...(dialect.year in VERSIONS ? [`__STDC_VERSION__ ${VERSIONS[dialect.year]}`] : []),
    ...(dialect.strict ? ['__STRICT_ANSI__ 1'] : ['linux 1', 'unix 1']),
    ...optionMacros(options, dialect),
    ...(options.defines ?? []).map((define) => (define.includes('=') ? define.replace('=', ' ') : `${define} 1`)),
  ];
  const lines = [
    ...definitions.map((text) => `#define ${text}`),
    ...(options.undefines ?? []).map((name) => `#undef ${name}`),
  ];
  return new SourceFile(COMMAND_LINE, lines.join('\n'), true);
}

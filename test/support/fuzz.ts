import { Random } from '../../kernel/state/random';

/** The seeds of a fuzz test. For a long run by hand, set FUZZ_ROUNDS, and FUZZ_FIRST to go on from a seed. */
export function fuzzSeeds(usualRounds: number) {
  const first = Number(process.env.FUZZ_FIRST ?? 0);
  return Array.from({ length: Number(process.env.FUZZ_ROUNDS ?? usualRounds) }, (_, round) => first + round);
}

export function pick<T>(random: Random, choices: readonly T[]) {
  return choices[random.below(choices.length)];
}

/** Drops, repeats or swaps in a few tokens. */
export function mutate(text: string, random: Random) {
  const tokens = text.match(/\w+|"[^"\n]*"|\s+|[^]/g)!;
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const other = pick(random, tokens);
    const at = random.below(tokens.length);
    tokens.splice(at, random.below(3), ...pick(random, [[], [other], [` ${other} `], [tokens[at], tokens[at]]]));
  }
  return tokens.join('');
}

/** Rules by their names, which are capital letters. In a rule's text, `<E>` stands for any choice of the rule E. */
export type Grammar = Record<string, readonly string[]>;

/** At the given depth, only the choices that name no rule are taken, so each rule needs one. */
export function derive(grammar: Grammar, text: string, random: Random, depth: number): string {
  return text.replace(/<([A-Z])>/g, (_, name: string) => {
    const choices = depth > 0 ? grammar[name] : grammar[name].filter((choice) => !/<[A-Z]>/.test(choice));
    return derive(grammar, pick(random, choices), random, depth - 1);
  });
}

/** Choices that are written with two spaces or a new line between them. */
export function choices(text: string) {
  return text.trim().split(/\s{2,}|\n/);
}

/** C expressions, mostly ill-typed, over what `FUZZ_DECLARATIONS` and `FUZZ_LOCALS` declare. */
export const WILD_EXPRESSIONS: Grammar = {
  E: choices(`<V>  <V>  <V>  <V>  <N>  n  (<E>)  <E> <O> <E>  (<E> <O> <E>)  <U><E>  <U><V>  (<T>)<E>  (<T>)<V>  *(<T> *)<E>
    <E>[<E>]  <V>[<N>]  <V>.<M>  <V>-><M>  <E> ? <E> : <E>  <E> ?: <E>  <V>++  <V> = <E>  <V> += <E>  <V> <O>= <N>
    sizeof(<T>)  sizeof <E>  _Alignof(<T>)  (<T>){<E>}  (<T>){<E>, [<N>] = <E>}  (<T>){.<M> = <E>}  ({<E>;})
    <F>(<E>)  <F>(<E>, <E>)  <F>(<E>, <E>, <E>)  _Generic(<E>, <T>: <E>, default: <E>)  __builtin_offsetof(<T>, <M>)
    __builtin_va_arg(<E>, <T>)  *(<T> *)<V>  *(<T> *)&<V>`),
  V: choices(`n  u  c  d  f  flag  p  null  any  word  table  grid  vla  head  head.next  head.low  *p  both  color  call
    main  RED  counter  errno  stdin  argv  hidden  tail  tail.rest  z`),
  N: choices(`0  1  2  -1  63  64  4096  2147483648  0xffffffffffffffff  0x7fffffffffffffff  1e308  0.5f  1e30L  0.0
    'a'  L'я'  "text"  ""  L"wide"  NULL  2.0i`),
  O: choices('+  -  *  /  %  <<  >>  &  |  ^  <  ==  &&  ||  ,'),
  U: choices('-  !  ~  *  &  ++  --  &&  __imag__+'),
  T: choices(`int  char  _Bool  unsigned long  float  double  long double  void  enum color  struct node  union both
    struct opaque  struct tail  struct {}  FILE  sigset_t  struct stat  va_list  <T> *  <T> *  const <T>  _Atomic <T>
    __typeof__(<E>)  __typeof__(<T> [<N>])  __typeof__(<T> [n])  __typeof__(<T> [])  __typeof__(<T> (void))
    float _Complex`),
  M: choices('key  next  low  real  bytes  rest  st_mode'),
  F: choices(`strlen  strcmp  strncmp  call  TWICE  WEXITSTATUS  printf  __builtin_expect  __builtin_popcount  alloca
    __builtin_constant_p  __builtin_choose_expr  __sync_fetch_and_add  __atomic_load_n  __atomic_exchange_n  setjmp`),
};

export const FUZZ_DECLARATIONS = `#include <stdarg.h>
#define TWICE(x) (2 * (x))
enum color { RED, GREEN };
struct node { int key; struct node *next; unsigned low : 3; };
union both { double real; char bytes[8]; };
struct tail { int key; char rest[]; } tail;
struct opaque *hidden;
int table[50];
_Thread_local int counter;
`;

export const FUZZ_LOCALS = `int n = 2, *p = table, *null = 0, grid[2][3] = {1}, vla[n][n];
  unsigned long u = -1; char c = 'x', *word = "слово"; double d = 0.5; float f = -3; _Bool flag = 1;
  struct node head = {1, &head, 5}; union both both = {1}; enum color color = GREEN; void *any = &both;
  int (*call)() = main; double _Complex z = 1 + 2.0i;
`;

import { Random } from '../../kernel/state/random';

const INTEGER_TYPES = [
  '_Bool',
  'char',
  'signed char',
  'unsigned char',
  'short',
  'unsigned short',
  'int',
  'unsigned',
  'long',
  'unsigned long',
  'long long',
  'unsigned long long',
];
const LITERALS = [
  '0',
  '1',
  '2',
  '7',
  '-1',
  '127',
  '128',
  '255',
  '-128',
  '32767',
  '65535',
  '2147483647',
  '0x80000000',
  '4294967295u',
  '-2147483647',
  '0x7fffffffffffffff',
  '0xffffffffffffffffUL',
  '1234567890123L',
  "'a'",
  "'\\377'",
  '077',
  '3u',
  '5L',
];
const ARRAY_LENGTH = 8;

const PRELUDE = `int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }
`;

/**
 * Writes random C whose behaviour is defined, or defined by gcc on x86-64. Arithmetic that could overflow is done on
 * unsigned or narrow operands, expressions have no side effects, and every loop counts.
 */
class Generator {
  /** What may be read and assigned. */
  private places: string[] = [];
  private counters: string[] = [];
  private arrays: string[] = [];
  private functions: string[] = [];
  private names = 0;
  private inLoop = false;

  constructor(private readonly random: Random) {}

  private pick<T>(choices: readonly T[]): T {
    return choices[this.random.below(choices.length)];
  }

  private times(most: number, make: (index: number) => string): string[] {
    return Array.from({ length: 1 + this.random.below(most) }, (_, index) => make(index));
  }

  private name(prefix: string): string {
    return `${prefix}${this.names++}`;
  }

  private place(depth: number): string {
    if (this.random.below(4) > 0) return this.pick(this.places);
    const [array, index] = [this.pick(this.arrays), `(unsigned)(${this.expression(depth - 1)}) % ${ARRAY_LENGTH}`];
    return this.pick([`${array}[${index}]`, `(*(${array} + ${index}))`]);
  }

  private floating(depth: number): string {
    const operand = (): string => `(${this.pick(['float', 'double'])})(short)(${this.expression(depth)})`;
    return `(${operand()} ${this.pick(['+', '-', '*'])} ${operand()} / ${this.pick(['3.0', '0.7f', '16'])})`;
  }

  private expression(depth: number): string {
    if (depth <= 0)
      return this.random.below(4) === 0 ? `(${this.pick(LITERALS)})` : this.pick([...this.places, ...this.counters]);
    const next = (): string => this.expression(depth - 1 - this.random.below(2));
    const wide = this.pick(['unsigned', 'unsigned long']);
    const forms = [
      () =>
        `((${wide})${next()} ${this.pick(['+', '-', '*'])} (${wide === 'unsigned' ? this.pick(['int', 'char', wide]) : 'long'})${next()})`,
      () => `((short)${next()} ${this.pick(['+', '-', '*'])} (signed char)${next()})`,
      () => `((long)(int)${next()} ${this.pick(['+', '-', '*'])} (int)${next()})`,
      () => `(${next()} ${this.pick(['&', '|', '^'])} ${next()})`,
      () => `(${next()} ${this.pick(['<', '<=', '>', '>=', '==', '!=', '&&', '||'])} ${next()})`,
      () => `(${next()} ${this.pick(['/', '%'])} ((${next()} & 1023) + 1))`,
      () => `(${next()} ${this.pick(['/', '%'])} ${this.pick(['3', '-7', '16', '10u', '-2L'])})`,
      () => `((${wide})${next()} << (${next()} & 31))`,
      () => `(${next()} >> (${next()} & 31))`,
      () => `(${this.pick(['!', '~', '+', `-(${wide})`, '-(short)'])}${next()})`,
      () => `((${this.pick(INTEGER_TYPES)})${next()})`,
      () => `(${next()} ? ${next()} : ${next()})`,
      () => `(sizeof(${next()} + 0) + ${next()})`,
      () => `((long)${this.floating(depth - 2)})`,
      () => `(${this.floating(depth - 2)} < ${next()})`,
      () => this.place(depth),
    ];
    return this.pick(forms)();
  }

  private loop(depth: number): string {
    const counter = this.name('i');
    const limit = 1 + this.random.below(6);
    const wasInLoop = this.inLoop;
    const usesGoto = this.random.below(5) === 0;
    this.counters.push(counter);
    this.inLoop ||= !usesGoto;
    const body = this.block(depth - 1);
    this.inLoop = wasInLoop;
    this.counters.pop();
    if (usesGoto)
      return `{ int ${counter} = 0; top_${counter}: ${body} if (++${counter} < ${limit}) goto top_${counter}; }`;
    return this.pick([
      `for (int ${counter} = 0; ${counter} < ${limit}; ${counter}++) ${body}`,
      `{ int ${counter} = ${limit}; while (${counter}--) ${body} }`,
      `{ int ${counter} = 0; do ${body} while (++${counter} < ${limit}); }`,
      `{ int ${counter} = 0; if (${this.expression(1)}) goto in_${counter}; for (; ${counter} < ${limit}; ${counter}++) { mix(${counter}); in_${counter}: ${body} } }`,
    ]);
  }

  private switchStatement(depth: number): string {
    const stride = this.pick([1, 1, 3, 1000]);
    const cases = this.times(
      6,
      (index) => `case ${(index - 1) * stride}: ${this.block(depth - 2)} ${this.pick(['break;', 'break;', ''])}`,
    );
    cases.splice(this.random.below(cases.length + 1), 0, this.pick([`default: ${this.block(0)}`, '']));
    return `switch (${this.expression(2)} % 7 * ${stride}) { ${cases.join('\n')} }`;
  }

  private simpleStatement(): string {
    const forms = [
      () => `${this.place(2)} = ${this.expression(3)};`,
      () => `${this.place(2)} ${this.pick(['+=', '-=', '*='])} (unsigned long)${this.expression(2)};`,
      () => `${this.place(2)} ${this.pick(['&=', '|=', '^='])} ${this.expression(2)};`,
      () => `${this.place(2)} ${this.pick(['/=', '%=', '>>='])} (${this.expression(2)} & 15) + 1;`,
      () => `mix(${this.pick(['step++', '--step', 'small++', '++small', 'record.bits3--'])});`,
      () => `mix(${this.pick(this.places)} = ${this.expression(2)});`,
      () => `mix(${this.expression(4)});`,
      () => this.pick(['spare = record;', 'record = spare;', 'spare = same(record);']),
      () =>
        this.functions.length
          ? `mix(${this.pick(this.functions)}(${[1, 2, 1].map((depth) => this.expression(depth)).join(', ')}));`
          : ';',
      () => (this.inLoop ? `if (${this.expression(2)}) ${this.pick(['break', 'continue'])};` : ';'),
    ];
    return this.pick(forms)();
  }

  private statement(depth: number): string {
    if (depth <= 0 || this.random.below(2) === 0) return this.simpleStatement();
    const label = this.name('past');
    const forms = [
      () => `if (${this.expression(2)}) ${this.block(depth - 1)} else ${this.block(depth - 1)}`,
      () => `if (${this.expression(2)}) goto ${label}; ${this.block(depth - 1)} ${label}: ;`,
      () => this.loop(depth),
      () => this.switchStatement(depth),
    ];
    return this.pick(forms)();
  }

  private block(depth: number): string {
    const local = this.name('v');
    const declaration = `${this.pick(INTEGER_TYPES)} ${local} = ${this.expression(2)};${this.pick(['', '', ` (void)&${local};`])}`;
    this.places.push(local);
    const statements = this.times(3, () => this.statement(depth));
    this.places.pop();
    return `{\n${declaration}\n${statements.join('\n')}\nmix(${local});\n}`;
  }

  private globals(): string[] {
    const members = ['unsigned bits3 : 3;'];
    const fields = this.times(6, (index) => {
      const width = 1 + this.random.below(31);
      members.push(
        this.random.below(2)
          ? `${this.pick(INTEGER_TYPES)} m${index};`
          : `${this.pick(['int', 'unsigned'])} m${index} : ${width};`,
      );
      return `record.m${index}`;
    });
    const scalars = this.times(5, () => this.name('g'));
    this.arrays = this.times(2, () => this.name('a'));
    this.places = [...fields, ...scalars];
    const literals = (count: number): string => this.times(count, () => this.pick(LITERALS)).join(', ');
    return [
      `struct ${this.pick(['', '', '__attribute__((packed))'])} record { ${members.join(' ')} } record = { ${literals(fields.length + 1)} }, spare;`,
      'static struct record same(struct record given) { return given; }',
      'unsigned step; unsigned char small = 250;',
      ...scalars.map((name) => `${this.pick(INTEGER_TYPES)} ${name} = ${this.pick(LITERALS)};`),
      ...this.arrays.map(
        (name) => `${this.pick(INTEGER_TYPES)} ${name}[${ARRAY_LENGTH}] = { ${literals(ARRAY_LENGTH)} };`,
      ),
    ];
  }

  private function(): string {
    const name = this.name('f');
    const parameters = [this.name('p'), this.name('p'), this.name('p')];
    const head = `${this.pick(INTEGER_TYPES)} ${name}(${parameters.map((each) => `${this.pick(INTEGER_TYPES)} ${each}`).join(', ')})`;
    this.places.push(...parameters);
    const body = `{ ${this.block(2)} return ${this.expression(2)}; }`;
    this.places.length -= parameters.length;
    this.functions.push(name);
    return `${head} ${body}`;
  }

  program(): string {
    const parts = [PRELUDE, ...this.globals(), ...this.times(3, () => this.function())];
    const body = this.times(3, () => `${this.block(4)} printf("%lx\\n", hash);`);
    const final = this.places.map((place) => `printf("%ld ", (long)${place});`);
    return [
      ...parts,
      'int main(void) {',
      ...body,
      ...final,
      'printf("%d\\n", (int)sizeof record);',
      'return hash % 100;',
      '}',
      '',
    ].join('\n');
  }
}

export function generateProgram(seed: number): string {
  return new Generator(new Random(seed)).program();
}

import { AccessFlag, Control, DIRECT_ARGUMENTS, PAGE_SIZE, Routine, Trap } from '../../common/abi';
import { Assembler } from '../emit/assembler';
import { storeDirectArguments, storeOpcode } from '../emit/body';
import { TYPE_CODES } from '../emit/opcodes';
import { translate } from '../emit/tlb';
import type { ValueType } from '../ir/ir';
import { MISS, SHORT_CUT_LOCALS, writeShortCut } from './byte-routines';

const Section = { type: 1, import: 2, function: 3, table: 4, export: 7, element: 9, code: 10 };
const MAGIC_AND_VERSION = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const Kind = { function: 0, memory: 2, functionType: 0x60, functionReference: 0x70 };

/** Parameters, then results. The first is the type of every guest function. */
const SIGNATURES = {
  guest: [
    ['i64', 'i32', 'i64', 'i64', 'i64'],
    ['i32', 'i64'],
  ],
  load: [['i64', 'i32'], ['i32']],
  suspend: [['i32'], []],
  access: [['i32'], ['i32']],
  spill: [[], []],
  host: [['i32', 'i32'], ['i32']],
  note: [['i32', 'i32'], []],
  store: [['i64', 'i64', 'i32'], ['i32']],
} satisfies Record<string, ValueType[][]>;
type Signature = keyof typeof SIGNATURES;

/** In the order of `Routine`. */
const IMPORTS: [string, Signature][] = [
  ['suspend', 'suspend'],
  ['load', 'access'],
  ['store', 'access'],
  ['spillArguments', 'spill'],
  ['host', 'host'],
  ['observe', 'suspend'],
  ['note', 'note'],
];
const HELPERS: Signature[] = ['load', 'store', 'spill', 'host', 'guest'];

/** Reports the access unless the TLB knows the page and the shadow of its bytes is all zero. */
function observe(out: Assembler, table: number, size: number, flags: number): void {
  const [offset, entry] = [size + 1, size + 2];
  out.open('block', 'quiet').get(size).loadFixed('i32', Control.muted).op('i32.and').branch('br_if', 'quiet');
  out.open('block', MISS).get(0);
  translate(out, table, 8, { offset, entry }, MISS);
  out
    .op('drop')
    .get(offset)
    .op('i32.wrap_i64')
    .get(entry)
    .memory('i32.load', table + 12)
    .op('i32.add')
    .memory('i64.load');
  out
    .i64(0)
    .get(size)
    .op('i64.extend_i32_u')
    .i64(3)
    .op('i64.shl')
    .op('i64.sub')
    .op('i64.shl')
    .op('i64.eqz')
    .branch('br_if', 'quiet');
  out.end().storeFixed('i64', Control.address, () => out.get(0));
  out.get(size).i32(flags).op('i32.or').call(Routine.observe).end();
}

/** `(address, size) -> physical address`. It takes every access for eight bytes wide, and so asks the machine near a page's end. */
function loadHelper(out: Assembler, checked: boolean): void {
  out.locals(['i64', 'i32']);
  if (checked) observe(out, Control.readTlb, 1, 0);
  out.open('block', MISS).get(0);
  translate(out, Control.readTlb, 8, { offset: 2, entry: 3 }, MISS);
  out
    .op('return')
    .end()
    .storeFixed('i64', Control.address, () => out.get(0));
  out.get(1).i32(AccessFlag.size).op('i32.and').call(Routine.hostLoad).op('end');
}

/** `(address, bits, size) -> stored` */
function storeHelper(out: Assembler, checked: boolean): void {
  out.locals(['i64', 'i32']);
  if (checked) observe(out, Control.writeTlb, 2, AccessFlag.write);
  out.get(2).i32(AccessFlag.size).op('i32.and').set(2).open('block', MISS).get(0);
  translate(out, Control.writeTlb, 8, { offset: 3, entry: 4 }, MISS);
  out.set(4);
  for (const size of [8, 4, 1, 2]) {
    out
      .get(2)
      .i32(size)
      .op('i32.eq')
      .open('if')
      .get(4)
      .get(1)
      .memory(storeOpcode('i64', size))
      .i32(1)
      .op('return')
      .end();
  }
  out
    .end()
    .storeFixed('i64', Control.address, () => out.get(0))
    .storeFixed('i64', Control.bounce, () => out.get(1));
  out.get(2).call(Routine.hostStore).op('end');
}

/** Copies a variadic function's arguments to `Control.address`. The machine does it unless they go to one page in the TLB. */
function spillHelper(out: Assembler): void {
  const [offset, entry, target, integers, floats] = [0, 1, 2, 3, 4];
  out.locals(['i64', 'i32', 'i32', 'i32', 'i32']);
  out.i32(0).memory('i32.load16_u', Control.argumentCounts).set(integers);
  out
    .i32(0)
    .memory('i32.load16_u', Control.argumentCounts + 2)
    .set(floats);
  out.open('block', MISS).loadFixed('i64', Control.address);
  translate(out, Control.writeTlb, 8, { offset, entry }, MISS);
  out.set(target).get(integers).get(floats).op('i32.add').i32(8).op('i32.mul');
  out.get(offset).op('i32.wrap_i64').op('i32.add').i32(PAGE_SIZE).op('i32.gt_u').branch('br_if', MISS);
  for (const [count, slots] of [
    [integers, Control.integerArguments],
    [floats, Control.floatArguments],
  ]) {
    out.i32(0).set(entry).open('block', 'done').open('loop', 'next');
    out.get(entry).get(count).op('i32.eq').branch('br_if', 'done');
    out.get(target).get(entry).i32(8).op('i32.mul').memory('i64.load', slots).memory('i64.store');
    out.get(target).i32(8).op('i32.add').set(target);
    out.get(entry).i32(1).op('i32.add').set(entry).branch('br', 'next').end().end();
  }
  out.op('return').end().call(Routine.hostSpill).op('end');
}

/** `(table index, budget) -> budget`: the machine's way in, with no 64-bit value for it to box. */
function enterHelper(out: Assembler): void {
  out.locals(['i64']).loadFixed('i64', Control.entryStackPointer).get(1);
  for (let index = 0; index < DIRECT_ARGUMENTS; index++) out.loadFixed('i64', Control.integerArguments + 8 * index);
  out.get(0).op('call_indirect').byte(0).byte(0).set(2);
  out.storeFixed('i64', Control.result, () => out.get(2)).op('end');
}

/** Stands for a weak function that nothing defines. */
function missingHelper(out: Assembler): void {
  out.locals([]).storeFixed('i32', Control.trap, () => out.i32(Trap.badCall));
  out
    .storeFixed('i32', Control.budget, () => out.get(1))
    .i32(-1)
    .i64(0)
    .op('end');
}

export interface ModuleParts {
  readonly checked: boolean;
  readonly hostFunctions: readonly string[];
  /** Each writes one function body. The stubs of the host functions follow them in the index space. */
  readonly bodies: readonly ((out: Assembler) => void)[];
  readonly table: readonly number[];
}

export function writeModule({ checked, hostFunctions, bodies, table }: ModuleParts): Uint8Array<ArrayBuffer> {
  const out = new Assembler().append(MAGIC_AND_VERSION);
  const vector = <T>(items: readonly T[], write: (item: T) => unknown): void => {
    out.unsigned(items.length);
    for (const item of items) write(item);
  };
  const section = (id: number, fill: () => unknown): unknown => out.byte(id).sized(fill);
  const typeIndex = (signature: Signature): number => Object.keys(SIGNATURES).indexOf(signature);
  const stubs = hostFunctions.map((name, index) => (): void => {
    out.locals(SHORT_CUT_LOCALS);
    if (!checked) writeShortCut(out, name);
    storeDirectArguments(out);
    out.i32(index).get(1).call(Routine.host).loadFixed('i64', Control.result).op('end');
  });
  const helpers = [loadHelper, storeHelper, spillHelper, enterHelper, missingHelper].map(
    (write) => (): void => write(out, checked),
  );
  const guests = [...bodies, ...stubs];

  section(Section.type, () =>
    vector<ValueType[][]>(Object.values(SIGNATURES), (lists) => {
      out.byte(Kind.functionType);
      for (const list of lists) vector(list, (type) => out.byte(TYPE_CODES[type]));
    }),
  );
  section(Section.import, () => {
    out
      .unsigned(IMPORTS.length + 1)
      .name('machine')
      .name('memory')
      .byte(Kind.memory)
      .byte(0)
      .unsigned(0);
    for (const [name, signature] of IMPORTS)
      out.name('machine').name(name).byte(Kind.function).unsigned(typeIndex(signature));
  });
  section(Section.function, () =>
    vector([...HELPERS.map(typeIndex), ...guests.map(() => 0)], (index) => out.unsigned(index)),
  );
  section(Section.table, () =>
    out.byte(1).byte(Kind.functionReference).byte(1).unsigned(table.length).unsigned(table.length),
  );
  section(Section.export, () => out.byte(1).name('enter').byte(Kind.function).unsigned(Routine.enter));
  section(Section.element, () => {
    out.byte(1).byte(0).i32(0).op('end');
    vector(table, (index) => out.unsigned(index));
  });
  section(Section.code, () => vector([...helpers, ...guests], (write) => out.sized(() => write(out))));
  return out.bytes;
}

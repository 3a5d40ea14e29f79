import { AccessFlag, Control, Note, Routine } from '../../common/abi';
import { RelocationKind } from '../../common/formats/object-file';
import { constant, type Access, type Instruction, type Target, type Value } from '../ir/ir';
import { Body, EXIT, Local, storeDirectArguments } from './body';

const DISPATCH = 'dispatch';
/** Goals that are no point: after the frame is saved, go on in the fast body, or tell the machine and return. */
const TO_FAST = -1;
const TO_CALLER = -2;

/**
 * The body that can start at any point and asks the machine about memory that is not in the TLB. At the first backward
 * jump it hands back to the fast body, except in a checked build, which runs careful bodies alone.
 */
export class CarefulBody extends Body {
  protected emitInstructions(): void {
    const { out } = this;
    const points = this.source.instructions.map((_, point) => point);
    out.open('loop', DISPATCH);
    for (const point of points.toReversed()) out.open('block', point);
    out.get(Local.goal).branchTable(points);
    this.source.instructions.forEach((instruction, point) => {
      out.end();
      this.instruction(instruction, point);
    });
    out.end();
  }

  private ifHooked(): void {
    this.out.op('i32.const');
    this.relocate(RelocationKind.hooks);
    this.out.loadFixed('i32', Control.hooks).op('i32.and').open('if');
  }

  /** The operands are stored last, because a load among them uses the same places. */
  private tell(kind: number, ...operands: (() => unknown)[]): void {
    const { out } = this;
    for (const push of operands) {
      out.i32(0);
      push();
    }
    for (const place of [Control.address, Control.bounce].slice(0, operands.length).reverse())
      out.memory('i64.store', place);
    out.i32(kind).op('i32.const');
    this.relocate(RelocationKind.ownIndex);
    out.call(Routine.note);
  }

  protected override enterFrame(): void {
    super.enterFrame();
    this.ifHooked();
    storeDirectArguments(this.out);
    this.tell(Note.enter, () => this.out.get(Local.registers));
    this.out.end();
  }

  protected returnValue(value: Value): void {
    const { out } = this;
    this.result(value);
    out.set(Local.result);
    this.ifHooked();
    this.mayExit();
    out.i32(TO_CALLER).set(Local.goal).branch('br', EXIT).end();
    out.get(Local.budget).get(Local.result).op('return');
  }

  protected note({ kind, operands, test = constant('i32', 1) }: Instruction & { op: 'note' }): void {
    this.out.loadFixed('i32', Control.checking).open('if');
    this.onlyIf(test, () => this.tell(kind, ...operands.map((operand) => () => this.value(operand))));
    this.out.end();
  }

  protected tick(): void {
    const { out } = this;
    this.mayExit();
    out.get(Local.budget);
    this.loadCost(this.point);
    out.op('i32.sub').tee(Local.remaining).i32(0).op('i32.lt_s').branch('br_if', EXIT);
    out.get(Local.remaining).set(Local.budget);
    if (this.source.info.isSystem) return;
    this.storeOwnPoint(Control.statement);
    out.i32(0).get(Local.budget).memory('i32.store', Control.budget);
  }

  protected jump({ point }: Target): void {
    const { out } = this;
    if (point > this.point) return void out.branch('br', point);
    out.i32(point).set(Local.goal).loadFixed('i32', Control.checking).branch('br_if', DISPATCH);
    out.i32(point).set(Local.point).i32(TO_FAST).set(Local.goal).branch('br', EXIT);
  }

  protected emitExit(): void {
    const { out } = this;
    out.get(Local.goal).i32(TO_CALLER).op('i32.eq').open('if');
    this.tell(Note.leave, () => out.get(Local.result));
    out.get(Local.budget).get(Local.result).op('return').end();
    out.get(Local.goal).i32(TO_FAST).op('i32.eq').open('if');
    this.handOver(RelocationKind.ownFast);
    out.end().storeFixed('i32', Control.budget, () => out.get(Local.budget));
  }

  private callHelper(routine: number, { size, atomic }: Access): void {
    this.mayExit();
    this.out
      .i32(size | (atomic ? AccessFlag.atomic : 0) | (this.source.info.isSystem ? AccessFlag.system : 0))
      .call(routine)
      .tee(Local.entry)
      .op('i32.eqz')
      .branch('br_if', EXIT);
  }

  protected readAddress(access: Access): void {
    this.value(access.address);
    this.callHelper(Routine.load, access);
    this.out.get(Local.entry);
  }

  protected store(access: Access, value: Value): void {
    this.value(access.address);
    this.bits(value);
    this.callHelper(Routine.store, access);
  }

  protected trap(code: number): void {
    this.out.storeFixed('i32', Control.trap, () => this.out.i32(code)).branch('br', EXIT);
  }
}

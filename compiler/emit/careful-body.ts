import { ATOMIC_ACCESS, Control, Routine } from '../abi';
import type { Access, Target, Value } from '../ir/ir';
import { RelocationKind } from '../object-file';
import { Body, EXIT, Local } from './body';

const DISPATCH = 'dispatch';
const TO_FAST = -1;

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

  protected override tick(): void {
    super.tick();
    if (!this.source.info.isSystem) this.storeOwnPoint(Control.statement);
  }

  protected jump({ point }: Target): void {
    const { out } = this;
    if (point > this.point) return void out.branch('br', point);
    out.i32(point).set(Local.goal).loadFixed('i32', Control.checking).branch('br_if', DISPATCH);
    out.i32(point).set(Local.point).i32(TO_FAST).set(Local.goal).branch('br', EXIT);
  }

  protected emitExit(): void {
    const { out } = this;
    out.get(Local.goal).i32(TO_FAST).op('i32.eq').open('if');
    this.handOver(RelocationKind.ownFast);
    out.end().storeFixed('i32', Control.budget, () => out.get(Local.budget));
  }

  private callHelper(routine: number, { size, atomic }: Access): void {
    this.mayExit();
    this.out
      .i32(size | (atomic ? ATOMIC_ACCESS : 0))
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

import { Control } from '../../common/abi';
import { gateBefore } from '../../common/formats/executable';
import { RelocationKind } from '../../common/formats/object-file';
import type { Access, Target, Value } from '../ir/ir';
import { Body, EXIT, Local, storeOpcode } from './body';
import { Regions, type Region } from './regions';
import { translate } from './tlb';
import { Translations } from './translations';

/**
 * The body that nearly all time is spent in. It has structured loops, is entered only at its start or at the head of a
 * loop, and leaves whatever is unusual (a TLB miss, a trap, the last tick) to the careful body.
 */
export class FastBody extends Body {
  private readonly regions = new Regions(this.source.instructions);
  private readonly translations = new Translations(this.source.instructions);

  protected override emitEntry(): void {
    if (this.regions.loops.size > 0) super.emitEntry();
    else this.enterFrame();
  }

  protected emitInstructions(): void {
    this.emitRegion(this.regions.root);
  }

  private emitRegion(region: Region): void {
    const { out } = this;
    const { instructions } = this.source;
    for (const stop of [...region.stops].sort((a, b) => b - a)) out.open('block', stop);
    this.dispatch(region);
    for (let point = region.start; point <= region.end && point < instructions.length; point++) {
      if (region.stops.has(point)) out.end();
      const loop = this.regions.loops.get(point);
      if (loop || region.stops.has(point)) this.translations.forget();
      if (loop && loop !== region) {
        out.open('loop', loop);
        this.emitRegion(loop);
        out.end();
        point = loop.end;
      } else this.emitPoint(point);
    }
  }

  private emitPoint(point: number): void {
    this.instruction(this.source.instructions[point], point);
    this.translations.passOver(this.source.instructions[point]);
    const ticks = this.source.gates.get(point);
    if (ticks === undefined) return;
    const { out } = this;
    out.i32(point + 1).set(Local.point);
    out.get(Local.budget);
    this.loadCost(gateBefore(this.source.info.gates, point));
    if (ticks > 1) out.i32(ticks - 1).op('i32.add');
    out.op('i32.lt_s').branch('br_if', EXIT);
  }

  protected tick(): void {
    this.out.get(Local.budget).i32(1).op('i32.sub').set(Local.budget);
  }

  private dispatch(region: Region): void {
    const { out } = this;
    if (region.entries.size === 0) return;
    out.get(Local.goal).open('if');
    for (const point of region.entries) {
      const step = this.regions.stepTowards(region, point);
      out.get(Local.goal).i32(point).op('i32.eq').open('if');
      if (step === point) out.i32(0).set(Local.goal);
      out.branch('br', step).end();
    }
    out.op('unreachable').end();
  }

  protected jump({ point }: Target): void {
    if (point <= this.point) {
      // The goal is zero already. Saying so spares the engine a register throughout the loop.
      return void this.out.i32(0).set(Local.goal).branch('br', this.regions.loops.get(point));
    }
    const step = this.regions.stepTowards(this.regions.enclosing(this.point, point), point);
    if (step !== point) this.out.i32(point).set(Local.goal);
    this.out.branch('br', step);
  }

  protected emitExit(): void {
    this.handOver(RelocationKind.ownCareful);
  }

  private physicalAddress(access: Access, isWrite: boolean): void {
    const { out, translations } = this;
    const known = translations.find(access, isWrite);
    if (known !== undefined) return void out.get(known);
    const isForWriting = isWrite || translations.isStoredSoon(access, this.point);
    this.mayExit();
    this.value(access.address);
    translate(out, isForWriting ? Control.writeTlb : Control.readTlb, access.size, Local, EXIT);
    const local = translations.keep(access, isForWriting);
    if (local !== undefined) out.tee(local);
  }

  protected readAddress(access: Access): void {
    this.physicalAddress(access, false);
  }

  protected store(access: Access, value: Value): void {
    this.physicalAddress(access, true);
    this.value(value);
    this.out.memory(storeOpcode(value.type, access.size));
  }

  protected returnValue(value: Value): void {
    this.out.get(Local.budget);
    this.result(value);
    this.out.op('return');
  }

  protected note(): void {}

  protected trap(): void {
    this.out.branch('br', EXIT);
  }
}

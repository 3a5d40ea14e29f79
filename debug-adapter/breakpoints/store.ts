import type { DebugProtocol } from '@vscode/debugprotocol';
import type { FunctionInfo, LinkedFunction } from '../../common';
import type { Image } from '../../kernel';
import type { Client } from '../client';
import { firstStatement, hasUserCode } from '../control/goals';
import { sourceName, type Project } from '../launch/project';
import { Filters } from './filters';
import { functionsNamed, pointsAt, settle, statementsIn, type Place } from './placement';
import { Trigger, type TriggerSettings } from './trigger';
import type { Watched } from './watchpoints';

/** A breakpoint at ticks of the code. */
export interface CodeBreakpoint {
  readonly trigger: Trigger;
  readonly target:
    { readonly source: DebugProtocol.Source; readonly wanted: Place } | { readonly functionName: string };
  /** What the client was told last. */
  told?: string;
}

export interface DataBreakpoint {
  readonly trigger: Trigger;
  readonly watched: Watched;
}

/** What breakpoints are placed in. */
interface Ground {
  readonly project: Project;
  readonly images: ReadonlySet<Image>;
  readonly entersLibrary: boolean;
}

const FUNCTIONS = Symbol('functions');

/** The user's breakpoints. They outlive a restart, and find their places in each program that comes along. */
export class BreakpointStore {
  filters = Filters.byDefault();
  data: readonly DataBreakpoint[] = [];
  /** Rises with every change. */
  version = 0;
  /** The machine has not run yet, so that every hit will be seen. */
  isAtStart = true;
  private ground?: Ground;
  private readonly groups = new Map<string | symbol, CodeBreakpoint[]>();
  private lastId = 0;

  constructor(private readonly client: Client) {}

  private get code(): CodeBreakpoint[] {
    return [...this.groups.values()].flat();
  }

  triggers(): Trigger[] {
    return [...this.code, ...this.data].map(({ trigger }) => trigger);
  }

  private newTrigger({ condition, hitCondition, logMessage }: TriggerSettings): Trigger {
    const trigger = new Trigger(++this.lastId, { condition, hitCondition, logMessage });
    trigger.isCountedFromStart = this.isAtStart;
    return trigger;
  }

  /** A client sends a whole group for any change in it. Unchanged ones keep their ids and their counts. */
  private replace(
    key: string | symbol,
    wanted: readonly (readonly [CodeBreakpoint['target'], TriggerSettings])[],
  ): DebugProtocol.Breakpoint[] {
    const spell = ({ target, trigger }: CodeBreakpoint): string =>
      JSON.stringify(['wanted' in target ? target.wanted : target, trigger.settings]);
    const earlier = new Map(this.groups.get(key)?.map((breakpoint) => [spell(breakpoint), breakpoint]));
    const group = wanted.map(([target, settings]) => {
      const fresh = { target, trigger: this.newTrigger(settings) };
      const kept = earlier.get(spell(fresh));
      earlier.delete(spell(fresh));
      return kept ?? fresh;
    });
    this.groups.set(key, group);
    this.version++;
    return group.map((breakpoint) => this.tell(breakpoint));
  }

  setLines(source: DebugProtocol.Source, lines: readonly DebugProtocol.SourceBreakpoint[]): DebugProtocol.Breakpoint[] {
    const { lineShift, columnShift } = this.client;
    return this.replace(
      source.path ?? String(source.sourceReference),
      lines.map(({ line, column, ...settings }) => {
        const wanted = { line: line - lineShift, column: column === undefined ? undefined : column - columnShift };
        return [{ source, wanted }, settings];
      }),
    );
  }

  setFunctions(functions: readonly DebugProtocol.FunctionBreakpoint[]): DebugProtocol.Breakpoint[] {
    return this.replace(
      FUNCTIONS,
      functions.map(({ name, ...settings }) => [{ functionName: name.trim() }, settings]),
    );
  }

  clearData(): void {
    this.version++;
    this.data = [];
  }

  addData(watched: Watched, settings: TriggerSettings): Trigger {
    const trigger = this.newTrigger(settings);
    this.data = [...this.data, { watched, trigger }];
    return trigger;
  }

  /** Moves to a new machine. What was watched belonged to the old one. */
  moveTo(ground: Ground): void {
    this.ground = ground;
    this.isAtStart = true;
    for (const { trigger } of this.data) {
      const breakpoint = {
        id: trigger.id,
        verified: false,
        message: 'The watched variable belonged to an earlier run.',
      };
      this.client.send('breakpoint', { reason: 'changed', breakpoint });
    }
    this.data = [];
    for (const trigger of this.triggers()) {
      trigger.forgetAfter(-1);
      trigger.isCountedFromStart = true;
    }
    this.placeAgain();
  }

  /** Tells the client of the breakpoints that a new program has changed. */
  placeAgain(): void {
    for (const each of this.code) {
      const before = each.told;
      const breakpoint = this.tell(each);
      if (each.told !== before) this.client.send('breakpoint', { reason: 'changed', breakpoint });
    }
  }

  /** Undefined if it is too early to know. */
  functionsIn(name: string): readonly FunctionInfo[] | undefined {
    const { project, images } = this.ground!;
    const compiled = project.functionsOf(name);
    if (compiled) return compiled;
    const linked = [...images].flatMap(({ executable }) => executable.functions.map(({ info }) => info));
    return linked.some(({ file }) => sourceName(file) === name) ? linked : undefined;
  }

  private describeLine(source: DebugProtocol.Source, wanted: Place): DebugProtocol.Breakpoint {
    const name = this.ground?.project.nameOf(source);
    const functions = name === undefined ? undefined : this.functionsIn(name);
    if (!functions) return { verified: false, reason: 'pending', message: 'No program has code from this file yet.' };
    const place = settle(statementsIn(functions, name!), wanted);
    if (!place) return { verified: false, reason: 'failed', message: 'There is no code on this line or after it.' };
    const { lineShift, columnShift } = this.client;
    const moved = `Line ${wanted.line} has no code, so the breakpoint has moved to line ${place.line}.`;
    return {
      verified: true,
      source,
      line: place.line + lineShift,
      column: place.column && place.column + columnShift,
      message: place.line === wanted.line ? undefined : moved,
    };
  }

  private describeFunction(name: string): DebugProtocol.Breakpoint {
    const [code] = [...(this.ground?.images ?? [])].flatMap((image) => this.entries(image, name));
    if (!code) return { verified: false, reason: 'pending', message: `No program has a function '${name}' yet.` };
    const { info, firstPoint } = code;
    const line = info.lines[firstStatement(code) - firstPoint] + this.client.lineShift;
    return info.isSystem
      ? { verified: true }
      : { verified: true, source: this.ground!.project.sourceOf(info.file), line };
  }

  private entries(image: Image, name: string): LinkedFunction[] {
    return this.ground!.entersLibrary || hasUserCode(image) ? functionsNamed(image, name) : [];
  }

  private tell(breakpoint: CodeBreakpoint): DebugProtocol.Breakpoint {
    const { target, trigger } = breakpoint;
    const state: DebugProtocol.Breakpoint = trigger.problem
      ? { verified: false, reason: 'failed', message: trigger.problem }
      : 'wanted' in target
        ? this.describeLine(target.source, target.wanted)
        : this.describeFunction(target.functionName);
    breakpoint.told = JSON.stringify(state);
    return { id: trigger.id, ...state };
  }

  private pointsOf({ target }: CodeBreakpoint, image: Image): number[] {
    if (!('wanted' in target)) return this.entries(image, target.functionName).map(firstStatement);
    const name = this.ground!.project.nameOf(target.source);
    const place = settle(statementsIn(this.functionsIn(name) ?? [], name), target.wanted);
    return place ? pointsAt(image, name, place) : [];
  }

  /** The breakpoints of one program, by their program-wide points. */
  placeIn(image: Image): Map<number, CodeBreakpoint[]> {
    const byPoint = new Map<number, CodeBreakpoint[]>();
    for (const breakpoint of this.code)
      for (const point of this.pointsOf(breakpoint, image))
        byPoint.set(point, [...(byPoint.get(point) ?? []), breakpoint]);
    return byPoint;
  }
}

import type { DebugProtocol } from '@vscode/debugprotocol';
import { message, type LinkedFunction } from '../../common';
import type { Image } from '../../kernel';
import type { Client } from '../client';
import { firstStatement, hasUserCode } from '../control/goals';
import { sourceName, type Project } from '../launch/project';
import { Filters } from './filters';
import { Lines, unverified, type LineTarget } from './lines';
import { functionsNamed, type Place } from './placement';
import { Trigger, type TriggerSettings } from './trigger';
import type { Watched } from './watchpoints';

/** A breakpoint at ticks of the code. */
export interface CodeBreakpoint {
  readonly trigger: Trigger;
  readonly target: LineTarget | { readonly functionName: string };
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
  private lines?: Lines;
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
      return kept ? { ...kept, target } : fresh;
    });
    this.groups.set(key, group);
    this.version++;
    return group.map((breakpoint) => this.tell(breakpoint));
  }

  setLines(source: DebugProtocol.Source, lines: readonly DebugProtocol.SourceBreakpoint[]): DebugProtocol.Breakpoint[] {
    const { lineShift, columnShift } = this.client;
    const file = this.ground?.project.fileOf(source);
    return this.replace(
      source.path ?? String(source.sourceReference),
      lines.map(({ line, column, ...settings }) => {
        const wanted = { line: line - lineShift, column: column === undefined ? undefined : column - columnShift };
        return [{ source, wanted, file }, settings];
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
    this.lines = new Lines(ground.project, ground.images);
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

  placesIn(source: DebugProtocol.Source): Required<Place>[] {
    return this.lines?.placesIn(source) ?? [];
  }

  private describeFunction(name: string): DebugProtocol.Breakpoint {
    const [code] = [...(this.ground?.images ?? [])].flatMap((image) => this.entries(image, name));
    if (!code) return unverified('pending', message('breakpoint.noFunction', { name }));
    const { info, firstPoint } = code;
    if (info.isSystem) return { verified: true };
    const { project } = this.ground!;
    const line = project.edits.presentLine(sourceName(info.file), info.lines[firstStatement(code) - firstPoint]);
    return { verified: true, source: project.sourceOf(info.file), line: line + this.client.lineShift };
  }

  private entries(image: Image, name: string): LinkedFunction[] {
    return this.ground!.entersLibrary || hasUserCode(image) ? functionsNamed(image, name) : [];
  }

  private tell(breakpoint: CodeBreakpoint): DebugProtocol.Breakpoint {
    const { target, trigger } = breakpoint;
    const state: DebugProtocol.Breakpoint = trigger.problem
      ? { verified: false, reason: 'failed', message: trigger.problem }
      : 'wanted' in target
        ? (this.lines?.describe(target, this.client) ?? unverified('pending', message('breakpoint.pending')))
        : this.describeFunction(target.functionName);
    breakpoint.told = JSON.stringify(state);
    return { id: trigger.id, ...state };
  }

  private pointsOf({ target }: CodeBreakpoint, image: Image): number[] {
    if (!('wanted' in target)) return this.entries(image, target.functionName).map(firstStatement);
    return this.lines!.pointsOf(target, image);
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

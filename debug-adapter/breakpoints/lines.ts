/** Finds the code for a breakpoint on a line, which the user may have set in another text than the one that was built. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import { message, textOf, type FunctionInfo, type Message } from '../../common';
import type { SourceFile } from '../../compiler';
import type { Image } from '../../kernel';
import type { Client } from '../client';
import { sourceName, type Project } from '../launch/project';
import { pointsAt, settle, statementsIn, type Place } from './placement';

export interface LineTarget {
  readonly source: DebugProtocol.Source;
  readonly wanted: Place;
  /** The text that `wanted` is a place in. */
  readonly file?: SourceFile;
}

export function unverified(reason: 'pending' | 'failed', why: Message): DebugProtocol.Breakpoint {
  return { verified: false, reason, message: textOf(why) };
}

export class Lines {
  constructor(
    private readonly project: Project,
    private readonly images: ReadonlySet<Image>,
  ) {}

  /** Undefined if it is too early to know. */
  private functionsIn(name: string, image?: Image): readonly FunctionInfo[] | undefined {
    const file = this.project.edits.builtFile(name, image);
    const compiled = file && this.project.functionsOf(file);
    if (compiled) return compiled;
    const linked = (image ? [image] : [...this.images]).flatMap(({ executable }) => executable.functions);
    const infos = linked.map(({ info }) => info);
    return infos.some(({ file }) => sourceName(file) === name) ? infos : undefined;
  }

  /** The target in the text that was built. Undefined for a line that has been written since. */
  private asBuilt({ source, wanted, file }: LineTarget, image?: Image): Place | undefined {
    const { project } = this;
    const map = project.edits.between(file, project.edits.builtFile(project.nameOf(source), image));
    // A client need not set a breakpoint again after it has changed that line, so an older one stays close by.
    const isNewLine = !map.has(wanted.line) && file?.text === project.fileOf(source)?.text;
    return isNewLine ? undefined : { ...wanted, line: map.nearest(wanted.line) };
  }

  pointsOf(target: LineTarget, image: Image): number[] {
    const name = this.project.nameOf(target.source);
    const wanted = this.asBuilt(target, image);
    const place = wanted && settle(statementsIn(this.functionsIn(name, image) ?? [], name), wanted);
    return place ? pointsAt(image, name, place) : [];
  }

  /** The places of a file that have code, in the text that the client has. */
  placesIn(source: DebugProtocol.Source): Required<Place>[] {
    const { project } = this;
    const name = project.nameOf(source);
    const map = project.edits.between(project.edits.builtFile(name), project.fileOf(source));
    const statements = statementsIn(this.functionsIn(name) ?? [], name);
    return statements
      .filter(({ line }) => map.has(line))
      .map(({ line, column }) => ({ line: map.nearest(line), column }));
  }

  describe(target: LineTarget, { lineShift, columnShift }: Client): DebugProtocol.Breakpoint {
    const { project } = this;
    const { source } = target;
    const name = project.nameOf(source);
    const functions = this.functionsIn(name);
    if (!functions) return unverified('pending', message('breakpoint.pending'));
    const wanted = this.asBuilt(target);
    if (!wanted) return unverified('pending', message('breakpoint.newLine'));
    const place = settle(statementsIn(functions, name), wanted);
    if (!place) return unverified('failed', message('breakpoint.noCode'));
    const map = project.edits.between(project.edits.builtFile(name), project.fileOf(source));
    const lines = { wanted: map.nearest(wanted.line), line: map.nearest(place.line) };
    return {
      verified: true,
      source,
      line: lines.line + lineShift,
      column: place.column && place.column + columnShift,
      message: lines.line === lines.wanted ? undefined : textOf(message('breakpoint.moved', lines)),
    };
  }
}

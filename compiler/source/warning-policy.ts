import type { Dialect, WarningOptions } from '../options';
import type { Position } from './source-file';
import { WARNING_KINDS, type Circumstances, type WarningKind, type WarningRow } from './warning-kinds';

export type Verdict = 'hidden' | 'warning' | 'error';

const LINTS = Object.values<WarningRow>(WARNING_KINDS).filter(({ isLint }) => isLint);

/** A warning's own name outweighs its groups, in whatever order they were given. */
function choiceFor({ names }: WarningRow, choices: WarningOptions['enabled'] = {}): boolean | undefined {
  return names.map((name) => choices[name]).find((choice) => choice !== undefined);
}

function isShown(row: WarningRow, { areHidden, showsLints, enabled }: WarningOptions): boolean {
  if (areHidden) return false;
  return choiceFor(row, enabled) ?? (!row.isLint || showsLints === true || enabled?.extra === true);
}

/** A warning fails the build only where gcc would fail it too. */
function isFatal(row: WarningRow, options: WarningOptions, circumstances: Circumstances): boolean {
  const { fatal = {} } = options;
  const habit = row.inGcc(circumstances);
  const gccWarns = habit === 'unasked' || (habit === 'asked' && choiceFor(row, options.enabled) === true);
  const [own, ...groups] = row.names;
  if (!gccWarns || fatal[own] !== undefined) return gccWarns && fatal[own];
  // `-Werror=GROUP` reaches the group's members, but `-Wno-error=GROUP` does not.
  if (options.areFatal || groups.some((name) => fatal[name])) return true;
  return options.violationsAreFatal === true && row.isViolation?.(circumstances) === true;
}

export function withWarning(options: WarningOptions | undefined, name: string, isOn: boolean): WarningOptions {
  return { ...options, enabled: { ...options?.enabled, [name]: isOn } };
}

export function withFatalWarning(options: WarningOptions | undefined, name: string, isOn: boolean): WarningOptions {
  return { ...options, fatal: { ...options?.fatal, [name]: isOn } };
}

/** Decides what becomes of a warning, from the options and from the pragmas before its place. */
export class WarningPolicy {
  usesGnuLibrary = false;
  /** What holds where the preprocessor is now. */
  private current: WarningOptions;
  private readonly pushed: WarningOptions[] = [];
  /** For each file in which the options alone do not decide: what holds from each offset on. */
  private readonly changes = new Map<string, { offset: number; options: WarningOptions }[]>();
  private readonly quietPaths = new Set<string>();
  private isLintWanted: boolean;

  constructor(
    private readonly given: WarningOptions,
    private readonly dialect: Dialect,
  ) {
    this.current = given;
    this.isLintWanted = LINTS.some((row) => isShown(row, given));
  }

  get wantsLint(): boolean {
    return this.isLintWanted;
  }

  /** For a header from a system folder. */
  silence(path: string): void {
    this.quietPaths.add(path);
  }

  /** The preprocessor goes on from here, after reading another file whose pragmas still hold. */
  resumeAt({ file, offset }: Position): void {
    const changes = this.changes.get(file.path) ?? [];
    if (this.current === (changes.at(-1)?.options ?? this.given)) return;
    changes.push({ offset, options: this.current });
    this.changes.set(file.path, changes);
  }

  /** Obeys `#pragma GCC diagnostic VERB "-WNAME"`. */
  obey(verb: string, name: string | undefined, at: Position): void {
    if (verb === 'push') this.pushed.push(this.current);
    else if (verb === 'pop') this.current = this.pushed.pop() ?? this.given;
    else if (name && verb === 'ignored') this.current = withWarning(this.current, name, false);
    else if (name && (verb === 'warning' || verb === 'error'))
      this.current = withFatalWarning(withWarning(this.current, name, true), name, verb === 'error');
    this.isLintWanted ||= LINTS.some((row) => isShown(row, this.current));
    this.resumeAt(at);
  }

  verdictOn(kind: WarningKind, { file, offset }: Position): Verdict {
    const row: WarningRow = WARNING_KINDS[kind];
    const options = this.changes.get(file.path)?.findLast((change) => change.offset <= offset)?.options ?? this.given;
    if (this.quietPaths.has(file.path) || !isShown(row, options)) return 'hidden';
    return isFatal(row, options, { ...this.dialect, usesGnuLibrary: this.usesGnuLibrary }) ? 'error' : 'warning';
  }
}

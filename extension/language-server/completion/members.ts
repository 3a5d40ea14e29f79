import { CompletionItemKind } from 'vscode-languageserver';
import { describeType, type CType } from '../../../common';
import { macroText, type Macro } from '../../../compiler';
import { Rank, type Candidate } from './candidate';

/** With those of its anonymous structs and unions. */
function membersOf(type: CType): { name: string; type: CType }[] {
  const members = (type.kind === 'record' && type.layout.members) || [];
  return members.flatMap(({ name, type: inner }) => (name ? [{ name, type: inner }] : membersOf(inner)));
}

/** As `st_mtime` stands for `st_mtim.tv_sec`. A user's macro for one word is more likely about a variable. */
function standsForMember({ name, parameters, body }: Macro, memberNames: ReadonlySet<string>): boolean {
  if (parameters || !memberNames.has(body[0]?.text)) return false;
  return body.length === 1 ? name.file.isSystem : body[1].text === '.' || body[1].text === '[';
}

export function memberCandidates(owner: CType, macros: ReadonlyMap<string, Macro>): Candidate[] {
  const members = membersOf(owner);
  const memberNames = new Set(members.map(({ name }) => name));
  const ownerName = (owner.kind === 'record' && owner.layout.tag) || owner.alias;
  const field = (label: string, detail: () => string): Candidate => ({
    label,
    kind: CompletionItemKind.Field,
    rank: Rank.own,
    detail,
    topic: ownerName && `${ownerName}.${label}`,
  });
  return [
    ...members.map(({ name, type }) => field(name, () => describeType(type, name))),
    ...[...macros.values()]
      .filter((macro) => !memberNames.has(macro.name.text) && standsForMember(macro, memberNames))
      .map((macro) => field(macro.name.text, () => macroText(macro))),
  ];
}

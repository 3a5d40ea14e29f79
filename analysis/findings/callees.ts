import type { FunctionTrait } from '../../common/formats/function-traits';
import type { CallSite } from '../../kernel/cpu/image';
import type { Process } from '../../kernel/process/process';

const NONE: readonly FunctionTrait[] = [];

/** What the library function that is called at `site` does. Nothing is known of a call through a pointer. */
export function traitsAt({ image }: Process, site: CallSite | undefined): readonly FunctionTrait[] {
  return (site?.callee !== undefined && image.executable.calleeTraits.get(site.callee)) || NONE;
}

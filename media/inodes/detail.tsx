import { Fragment, type JSX } from 'preact';
import type { InodeDetail, WalkView } from '../../analysis/view/state';
import { HexDump } from '../common/hex-dump';
import { plural } from '../common/view';

export function Detail({ detail: { id, stat, extents } }: { detail: InodeDetail }): JSX.Element {
  const hole = (start: number, end: number): JSX.Element | false =>
    end > start && (
      <p class="hole">
        hole: {plural(end - start, 'byte')} from offset {start}
      </p>
    );
  return (
    <aside class="inode-detail" aria-label={`inode ${id}`} tabIndex={0}>
      <dl>
        {Object.entries(stat).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {extents.map(({ start, end, bytes }, index) => (
        <Fragment key={start}>
          {hole(extents[index - 1]?.end ?? 0, start)}
          <HexDump bytes={bytes} start={start} />
          {end - start > bytes.length && <p class="detail">and {plural(end - start - bytes.length, 'more byte')}</p>}
        </Fragment>
      ))}
      {stat.st_mode.includes(' -') && hole(extents.at(-1)?.end ?? 0, Number(stat.st_size))}
    </aside>
  );
}

export function Walk({ walk: { steps, error } }: { walk: WalkView }): JSX.Element {
  return (
    <p class="walk">
      Path walk:{' '}
      {steps.map(({ name }, index) => {
        const fails = error !== undefined && index === steps.length - 1;
        return (
          <span key={index} class={fails ? 'step failed' : 'step'}>
            {fails ? `${name} ✗ ${error}` : `${name} ✓`}
          </span>
        );
      })}
    </p>
  );
}

import { Fragment, type JSX } from 'preact';
import type { InodeDetail, WalkView } from '../../analysis/view/state';
import { HexDump } from '../common/hex-dump';
import { say, sayWith } from '../common/words';

export function Detail({
  detail: { id, stat, fileSize = 0, extents, hiddenExtents },
}: {
  detail: InodeDetail;
}): JSX.Element {
  const shownEnd = extents.at(-1)?.end ?? 0;
  const hole = (start: number, end: number): JSX.Element | false =>
    end > start && <p class="hole">{say('panel.inodes.hole', { count: end - start, start })}</p>;
  return (
    <aside class="inode-detail" aria-label={say('panel.inode.number', { id })} tabIndex={0}>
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
          {end - start > bytes.length && (
            <p class="detail">{say('panel.moreBytes', { count: end - start - bytes.length })}</p>
          )}
        </Fragment>
      ))}
      {hiddenExtents > 0 ? (
        <p class="detail">{say('panel.moreBytes', { count: fileSize - shownEnd })}</p>
      ) : (
        hole(shownEnd, fileSize)
      )}
    </aside>
  );
}

export function Walk({ walk: { steps, error } }: { walk: WalkView }): JSX.Element {
  const shown = steps.map(({ name }, index) => {
    const fails = error !== undefined && index === steps.length - 1;
    return (
      <span key={index} class={fails ? 'step failed' : 'step'}>
        {fails ? `${name} ✗ ${error}` : `${name} ✓`}
      </span>
    );
  });
  return <p class="walk">{sayWith('panel.inodes.walk', { steps: shown })}</p>;
}

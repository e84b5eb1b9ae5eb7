import type { ReactNode } from 'react';
import { shortName } from '../format/names.js';
import { Time, type TimeProps } from './time.js';

/** The telling part of a URN, with the whole of it on hover. */
export function Urn({ urn }: { urn: string }): ReactNode {
  return (
    <span className="clipped" title={urn}>
      {shortName(urn)}
    </span>
  );
}

/** When something was done, and by whom. */
export function Stamp({ by, ...time }: TimeProps & { by: string | null }): ReactNode {
  return (
    <>
      <Time {...time} />{' '}
      {by && (
        <span className="muted unbroken">
          by <Urn urn={by} />
        </span>
      )}
    </>
  );
}

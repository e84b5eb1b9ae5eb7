import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { Loaded } from '../ui/loaded.js';
import { reevaluatedInWords } from './outcome-report.js';
import { workOn } from './work.js';

/** What a re-evaluation would free and cost, from a dry run. */
export function ReevaluationPreview(props: { items: QueueItem[]; takeOver: boolean }): ReactNode {
  const { items, takeOver } = props;
  const preview = useQuery({
    queryKey: ['re-evaluation', items.map(({ decisionUrn }) => decisionUrn), takeOver],
    queryFn: () => workOn('reevaluate', items, { reason: undefined, takeOver, dryRun: true }),
  });
  return (
    <Loaded query={preview}>
      {(results) => (
        <p role="status">
          <strong>{reevaluatedInWords(results, 'It would free')}</strong>
        </p>
      )}
    </Loaded>
  );
}

import type { ReactNode } from 'react';
import type { AmendedPolicy, AmendmentImpact } from '../../shared/client/index.js';
import { atFields, codeOf, describeFailure, faultsOf } from '../api/failure.js';
import { formatCost } from '../format/money.js';
import { counted, formatNumber } from '../format/numbers.js';
import { Button } from '../ui/button.js';
import { FailureNotice, FaultList } from '../ui/failure-notice.js';
import { Figures } from '../ui/figures.js';
import { Loading } from '../ui/loaded.js';
import { Notice } from '../ui/notice.js';
import { AmendedPolicies } from './amended-policies.js';
import type { PendingAmendment, PreviewedAmendment } from './use-amendment.js';

interface Props {
  amendment: PendingAmendment;
  /** Stands in for the preview while the form asks for nothing. */
  prompt: string;
}

/** What an amendment would change, and what that would do for the waiting cases. */
export function AmendmentPreview({ amendment: { preview, current }, prompt }: Props): ReactNode {
  if (preview.error)
    return <Refusal error={preview.error} onRetry={() => void preview.refetch()} />;
  if (!preview.isEnabled) return <p className="muted">{prompt}</p>;
  if (!preview.data) return <Loading />;
  return (
    <section className="stack preview" aria-label="Preview" aria-busy={!current}>
      <Outcome {...preview.data} />
    </section>
  );
}

/** Unlike FailureNotice it leaves the focus alone, since it comes while someone is typing. */
function Refusal({ error, onRetry }: { error: Error; onRetry: () => void }): ReactNode {
  const { title, detail, mayPass } = describeFailure(error);
  const faults = faultsOf(error);
  return (
    <Notice
      tone="bad"
      title={title}
      action={mayPass && <Button onClick={onRetry}>Try again</Button>}
    >
      {faults.length > 0 ? <FaultList faults={faults} /> : detail}
    </Notice>
  );
}

function Outcome(props: PreviewedAmendment): ReactNode {
  const { items, unchanged, warnings, impact, onlyDraftsBecause } = props;
  return (
    <>
      {impact && impact.waiting > 0 && <Impact {...impact} />}
      <Tightening items={items} />
      {warnings.map(({ message }) => (
        <Notice key={message} tone="caution">
          {message}
        </Notice>
      ))}
      {items.length > 0 && <AmendedPolicies items={items} />}
      {unchanged > 0 && (
        <p className="muted">
          It leaves {counted(unchanged, 'selected policy', 'selected policies')} as{' '}
          {unchanged === 1 ? 'it is' : 'they are'}.
        </p>
      )}
      {onlyDraftsBecause && items.length > 0 && (
        <Notice tone="info" title={onlyDraftsBecause}>
          Save it as a draft, which supervisors see on Tonight. Nothing changes until one activates
          it.
        </Notice>
      )}
    </>
  );
}

/** The cases freed say nothing of those that a lower limit would strand from now on. */
function Tightening({ items }: { items: readonly AmendedPolicy[] }): ReactNode {
  const stricter = items.filter(({ diff }) => diff.some(({ effect }) => effect === 'TIGHTENS'));
  if (stricter.length === 0) return null;
  const isLasting = stricter.some(({ window }) => !window?.until);
  const policies = counted(stricter.length, 'policy', 'policies');
  return (
    <Notice
      tone="caution"
      title={`This makes ${policies} stricter${isLasting ? ', with no end' : ''}`}
    >
      Cases that get their rooms today may then have to wait for a person.
    </Notice>
  );
}

function Impact(impact: AmendmentImpact): ReactNode {
  const { freed, waiting, rooms, truncated } = impact;
  return (
    <div role="status">
      <Figures
        figures={[
          {
            label: truncated ? 'Cases freed, of those tried' : 'Cases freed',
            value: `${formatNumber(freed)} of ${formatNumber(waiting)}`,
            tone: freed > 0 ? 'good' : 'caution',
          },
          { label: 'Rooms', value: rooms },
          { label: 'Their cost', value: formatCost(impact) },
        ]}
      />
    </div>
  );
}

/** Why the amendment itself was refused. */
export function AmendmentFailure({ error }: { error: Error | null }): ReactNode {
  if (codeOf(error) !== 'HASH_MISMATCH') {
    return <FailureNotice error={error} isShownAtField={atFields('/reason')} />;
  }
  return (
    <Notice tone="bad" title="Someone changed these policies meanwhile">
      Your change was not made. The preview is new: check it, and confirm again.
    </Notice>
  );
}

import { useState, type ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { ENUMS } from '../../shared/base/generated/constants.js';
import { AmendmentFailure, AmendmentPreview } from '../amendment/amendment-preview.js';
import { useAmendment } from '../amendment/use-amendment.js';
import { codeOf } from '../api/failure.js';
import { formatMoney } from '../format/money.js';
import { optionName } from '../format/names.js';
import { zoneOf } from '../format/zones.js';
import { useMay } from '../session/session.js';
import { useKept } from '../state/kept.js';
import { useNow } from '../state/now.js';
import { fieldsOf, given } from '../ui/binding.js';
import { Button } from '../ui/button.js';
import { ChoicesField } from '../ui/choice-fields.js';
import { Dialog } from '../ui/dialog.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { ReasonField } from '../ui/reason-field.js';
import { TextField } from '../ui/text-field.js';
import { TimeField } from '../windows/time-field.js';
import { readWindow } from '../windows/typed-window.js';
import type { CapRaise } from './cap-raises.js';
import { CapSteps } from './cap-steps.js';
import type { Outcome } from './outcome-report.js';
import { TakeOverField } from './take-over-field.js';
import { readTypedCap } from './typed-cap.js';
import { useRaise } from './use-raise.js';

interface RaiseDialogProps {
  raise: CapRaise;
  /** All that wait, of which those at the airport may be decided again. */
  items: readonly QueueItem[];
  onDone: (outcome: Outcome) => void;
  onClose: () => void;
}

/** "Raise the cap to 160 until 06:00", with its preview, as one step. */
export function RaiseDialog({ raise, items, onDone, onClose }: RaiseDialogProps): ReactNode {
  const { airport, cap, steps } = raise;
  const zone = zoneOf(airport);
  // One closure has one reason and one end, so the next airport starts with the same.
  const night = useKept('cap raise', { until: '06:00', reason: '' });
  const [value, set] = useState({
    amount: String(steps.at(-1)?.amount),
    tiers: raise.tiers,
    takeOver: false,
  });
  const { tiers, takeOver } = value;
  const times = readWindow({ from: '', until: night.value.until }, zone, useNow());
  const until = times.request?.until;
  const { value: atLeast, ...capRemarks } = readTypedCap(value.amount, raise);
  const amendment = useAmendment(
    until !== undefined && atLeast !== undefined && tiers.length > 0
      ? {
          where: { airports: [airport], tiers, inherited: true },
          adjust: { maxNightlyRate: { atLeast } },
          until,
        }
      : undefined,
  );
  const reason = given(night.value.reason);
  const { sending, isRaised } = useRaise(amendment, { airport, tiers, reason, takeOver }, onDone);
  const activates = useMay('activatePolicy') && !amendment.preview.data?.onlyDraftsBecause;
  const field = fieldsOf({ value, set }, null);
  const nightField = fieldsOf(night, null);
  const title = `Raise the cap at ${airport}`;
  const verb = activates ? 'Raise and re-evaluate' : 'Save for a supervisor';

  return (
    <Dialog wide title={title} onClose={sending.isPending ? undefined : onClose}>
      <Form label={title} onSubmit={sending.mutate}>
        <fieldset className="fields halves" disabled={isRaised}>
          <TextField
            {...field('amount', 'New cap')}
            {...capRemarks}
            kind="number"
            unit={cap.currency}
            hint={`A room and night. It is ${formatMoney(cap)} now.`}
          />
          <TimeField {...nightField('until', 'Until')} zone={zone} reading={times.until} />
          <CapSteps raise={raise} {...field('amount', 'Caps that would house this group')} />
          <ChoicesField {...field('tiers', 'Tiers')} options={ENUMS.Tier} nameOf={optionName} />
        </fieldset>
        <AmendmentPreview
          amendment={amendment}
          prompt="Give a cap, an end and a tier to see the preview."
        />
        {codeOf(amendment.preview.error) === 'TESTS_FAILED' && (
          <Notice tone="info" title="These cases can still have their rooms">
            Cancel, tick them, and choose Approve. That makes an exception for each, and leaves the
            policy as it is.
          </Notice>
        )}
        {activates && (
          <TakeOverField
            items={items.filter(
              (item) => item.case.airport === airport && tiers.includes(item.case.tier),
            )}
            {...field('takeOver', '')}
          />
        )}
        <ReasonField isFirst {...nightField('reason', 'Reason')} failure={sending.error} />
        {isRaised && sending.isError && (
          <Notice
            tone="caution"
            title="The cap is raised, but the cases are not yet re-evaluated"
          />
        )}
        <AmendmentFailure error={sending.error} />
        <div className="actions end">
          <Button onClick={onClose} blockedBy={sending.isPending ? 'It is under way.' : undefined}>
            {isRaised ? 'Close' : 'Cancel'}
          </Button>
          <Button
            look="primary"
            submits
            busy={sending.isPending}
            blockedBy={isRaised ? undefined : amendment.blockedBy}
          >
            {isRaised && sending.isError ? 'Re-evaluate' : verb}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

import type { ReactNode } from 'react';
import type { DecisionRecord, QueueItem } from '../../shared/client/index.js';
import { localCurrency } from '../../shared/base/reference/currencies.js';
import { moneyInWords } from '../../shared/base/support/money.js';
import { hasOtherHotels, idsWith } from '../../shared/rules/hotels/conclude.js';
import { api } from '../api/client.js';
import { offersOf, type Offer } from '../cases/offers.js';
import { OUTCOMES } from '../cases/outcome.js';
import { formatCost } from '../format/money.js';
import { counted } from '../format/numbers.js';
import { useMay } from '../session/session.js';
import { useKept } from '../state/kept.js';
import { isOutdated } from '../tonight/queue.js';
import { fieldsOf, givenNumber } from '../ui/binding.js';
import { ChoicesField } from '../ui/choice-fields.js';
import { ReasonedAction } from '../ui/reasoned-action.js';
import { TextField } from '../ui/text-field.js';
import { toast } from '../ui/toast.js';

interface SettleProps {
  decision: DecisionRecord;
  /** Its item in the queue, while it has one. */
  waiting: QueueItem | undefined;
}

/** Those of the way out where it needs an override, or else those that a plain approval allows. */
function proposedHotels({ decision: { settlement, hotels }, waiting }: SettleProps): string[] {
  if (settlement) return settlement.hotelIds;
  const allowed = idsWith('ALLOW', hotels);
  if (waiting?.wayOut.action === 'OVERRIDE') {
    return [...new Set([...allowed, ...waiting.wayOut.hotels.map(({ id }) => id)])];
  }
  return allowed.length > 0 ? allowed : idsWith('ESCALATE', hotels);
}

/** "Hotel Uno · 152 EUR a night · 30 rooms · 4.2 km (Deny)" */
function offerInWords(offer: Offer, local: string | undefined): string {
  const { name, nightlyRate, currency = local, roomsAvailable, distanceKm, decision } = offer;
  const facts = [
    name,
    nightlyRate === undefined ? 'no price' : `${moneyInWords(nightlyRate, currency)} a night`,
    roomsAvailable !== undefined && counted(roomsAvailable, 'room'),
    distanceKm !== undefined && `${distanceKm} km`,
  ];
  return `${facts.filter(Boolean).join(' · ')} (${OUTCOMES[decision].text})`;
}

function approvalWords(isPending: boolean, isShortfall: boolean): [question: string, verb: string] {
  if (isPending) return ['Approve this escalation?', 'Approve'];
  return isShortfall
    ? ['Allow more hotels?', 'Allow more hotels']
    : ['Override this denial?', 'Override'];
}

/** Approves or rejects an escalation, or overrides or confirms a denial. */
export function Settle({ decision, waiting }: SettleProps): ReactNode {
  const { decisionUrn, pending, settlement, category, roomsRequested } = decision;
  const supervises = useMay('activatePolicy');
  const chosen = useKept(`approval of ${decisionUrn}`, {
    hotelIds: proposedHotels({ decision, waiting }),
    rooms: '',
  });
  const isOpen = !settlement && decision.supersededBy === undefined;
  const isOpenDenial = isOpen && decision.decision === 'DENY';
  // Its rooms are approved, and more hotels can be named for those that have no place.
  const isShortfall =
    isOpen &&
    decision.decision === 'ALLOW' &&
    category === 'PARTIAL_ALLOCATION' &&
    hasOtherHotels(decision.hotels);
  if (!pending && !isOpenDenial && !isShortfall) return null;

  const offers = offersOf(decision.hotels, decision.request.hotels).filter(
    (offer) => supervises || offer.decision !== 'DENY',
  );
  const names = new Map(
    offers.map((offer) => [offer.id, offerInWords(offer, localCurrency(decision.case))]),
  );
  const isForOperators = category === 'DATA_INCOMPLETE' && !settlement;
  const common = {
    subject: decisionUrn,
    place: decision.case,
    blockedBy: supervises || isForOperators ? undefined : 'This one needs a supervisor.',
  };
  const grantsRooms = supervises && roomsRequested !== null && !isShortfall;
  const wayOut = waiting?.wayOut;
  const costHint =
    wayOut?.rooms && !chosen.isEdited
      ? `At the cheapest of these, ${counted(wayOut.rooms, 'room')} cost ${formatCost(wayOut)}.`
      : undefined;
  const fields = (failure: Error | null): ReactNode => (
    <>
      {offers.length > 0 && (
        <div className="choice-list">
          <ChoicesField
            {...fieldsOf(chosen, failure)('hotelIds', 'Hotels')}
            options={[...names.keys()]}
            nameOf={(id) => names.get(id) ?? id}
            hint={costHint}
          />
        </div>
      )}
      {grantsRooms && (
        <TextField
          {...fieldsOf(chosen, failure)('rooms', 'Rooms')}
          kind="number"
          placeholder={String(roomsRequested)}
          hint={`Leave it empty to grant the ${counted(roomsRequested, 'room')} that were asked.`}
        />
      )}
    </>
  );
  const [question, verb] = approvalWords(pending, isShortfall);

  return (
    <>
      {!isShortfall && (
        <ReasonedAction
          {...common}
          operation="rejectDecision"
          question={pending ? 'Reject this escalation?' : 'Confirm this denial?'}
          consequence="No hotel and no room is approved. This is final."
          isDangerous
          send={(reason) => api.rejectDecision(decisionUrn, { reason })}
          onDone={() => toast('The case is rejected.')}
        >
          {pending ? 'Reject' : 'Confirm the denial'}
        </ReasonedAction>
      )}
      <ReasonedAction
        {...common}
        operation="approveDecision"
        look="primary"
        blockedBy={
          common.blockedBy ??
          (waiting && isOutdated(waiting)
            ? 'This decision is out of date. Re-evaluate the case.'
            : undefined)
        }
        question={question}
        consequence={`A new verdict is signed for the chosen hotels${grantsRooms ? ' and rooms' : ''}. It lasts 15 minutes.`}
        fields={{ pointers: ['/hotelIds', '/rooms'], render: fields }}
        send={(reason) =>
          api.approveDecision(decisionUrn, {
            reason,
            hotelIds: offers.length > 0 ? chosen.value.hotelIds : undefined,
            rooms: givenNumber(chosen.value.rooms),
          })
        }
        onDone={(result) => {
          chosen.clear();
          toast(
            result.decision === 'ALLOW'
              ? 'The case is approved.'
              : 'The hotels are approved. The rooms still wait for a supervisor.',
          );
        }}
      >
        {verb}
      </ReasonedAction>
    </>
  );
}

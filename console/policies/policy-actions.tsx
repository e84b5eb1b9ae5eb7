import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Policy } from '../../shared/client/index.js';
import { api } from '../api/client.js';
import { paths } from '../app/paths.js';
import { PermittedButton } from '../session/permitted-button.js';
import { useMay } from '../session/session.js';
import { useNow } from '../state/now.js';
import { Button } from '../ui/button.js';
import { ReasonedAction } from '../ui/reasoned-action.js';
import { toast } from '../ui/toast.js';
import { WindowActions } from '../windows/window-actions.js';
import { rememberPolicy } from './queries.js';
import { isPartlyActive } from './status-badge.js';

interface Props {
  policy: Policy;
}

export function PolicyActions({ policy }: Props): ReactNode {
  const { policyUrn, context, tiers, status, activeWindow } = policy;
  const isInUse = status === 'ACTIVE' || status === 'SCHEDULED';
  const now = useNow();
  const hasBegun = activeWindow !== undefined && Date.parse(activeWindow.from) <= now;
  const { airport, airline } = context;
  return (
    <>
      <PermittedButton
        operation="evaluateCase"
        icon="target"
        to={paths.tryCase({ airport, airline, tier: tiers[0], policy: policyUrn })}
      >
        Try it
      </PermittedButton>
      {status === 'DRAFT' ? <DraftActions policy={policy} /> : <NewVersion policy={policy} />}
      {activeWindow ? (
        <WindowActions {...policy} {...activeWindow} hasBegun={hasBegun} shownIn="page" />
      ) : (
        isInUse && <Deactivate policy={policy} />
      )}
      {(status !== 'ACTIVE' || isPartlyActive(policy) || activeWindow) && (
        <Activate policy={policy} />
      )}
    </>
  );
}

function DraftActions({ policy: { policyUrn, context, hash } }: Props): ReactNode {
  const navigate = useNavigate();
  return (
    <>
      <PermittedButton
        operation="replacePolicy"
        place={context}
        icon="pencil"
        to={paths.edit(policyUrn)}
      >
        Edit
      </PermittedButton>
      <ReasonedAction
        operation="discardPolicy"
        place={context}
        subject={policyUrn}
        question="Discard this draft?"
        consequence="It is deleted for good. The audit trail keeps what it said."
        isDangerous
        send={(reason) => api.discardPolicy(policyUrn, { reason }, { ifMatch: hash })}
        onDone={() => {
          toast('The draft is discarded.');
          void navigate('/policies');
        }}
      >
        Discard
      </ReasonedAction>
    </>
  );
}

function NewVersion({ policy: { policyUrn, context } }: Props): ReactNode {
  return (
    <PermittedButton
      operation="createPolicy"
      place={context}
      icon="pencil"
      to={paths.form({ from: policyUrn })}
    >
      New version
    </PermittedButton>
  );
}

function Deactivate({ policy: { policyUrn, status } }: Props): ReactNode {
  return (
    <ReasonedAction
      operation="deactivatePolicy"
      subject={policyUrn}
      question="Deactivate this policy?"
      consequence={`Its cases fall to the next broader policy ${status === 'ACTIVE' ? 'at once' : 'when the change that covers it ends'}, or to manual review where there is none.`}
      isDangerous
      send={(reason) => api.deactivatePolicy(policyUrn, { reason })}
      onDone={(archived) => {
        rememberPolicy(archived);
        toast('The policy is deactivated.');
      }}
    >
      Deactivate
    </ReasonedAction>
  );
}

/** Whoever cannot activate can still read what activation would do. */
function Activate({ policy: { policyUrn, status, activeWindow } }: Props): ReactNode {
  const isRollback = status === 'ARCHIVED';
  const verb = activeWindow ? 'Make it permanent' : 'Review and activate';
  const to = paths.activate(policyUrn);
  return (
    <>
      {!useMay('activatePolicy') && <Button to={to}>Preview</Button>}
      <PermittedButton
        operation="activatePolicy"
        look={activeWindow || status === 'SCHEDULED' ? 'plain' : 'primary'}
        icon={isRollback ? 'undo' : 'check'}
        to={to}
      >
        {isRollback ? 'Roll back to this version' : verb}
      </PermittedButton>
    </>
  );
}

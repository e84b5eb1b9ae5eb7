import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Policy, Preview } from '../../shared/client/index.js';
import { api } from '../api/client.js';
import { atFields, codeOf } from '../api/failure.js';
import { useChange } from '../api/queries.js';
import { paths } from '../app/paths.js';
import { rememberPolicy } from '../policies/queries.js';
import { PermittedButton } from '../session/permitted-button.js';
import { useMay } from '../session/session.js';
import { useKept } from '../state/kept.js';
import { given } from '../ui/binding.js';
import { Button } from '../ui/button.js';
import { FailureNotice } from '../ui/failure-notice.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { ReasonField } from '../ui/reason-field.js';
import { toast } from '../ui/toast.js';
import { TimingFields, useTiming } from './timing.js';

interface ActivationFormProps {
  policy: Policy;
  preview: Preview;
  onReviewAgain: () => void;
}

export function ActivationForm({ policy, preview, onReviewAgain }: ActivationFormProps): ReactNode {
  const { policyUrn, status } = policy;
  const navigate = useNavigate();
  const mayActivate = useMay('activatePolicy');
  const reason = useKept(`activate ${policyUrn}`, '');
  const timing = useTiming(policy);
  const activation = useChange(
    () =>
      api.activatePolicy(policyUrn, {
        ...timing.request,
        reason: given(reason.value),
        expectedHash: preview.hash,
      }),
    (active) => {
      reason.clear();
      timing.typed.clear();
      rememberPolicy(active);
      toast(`Version ${active.version} is ${active.status === 'ACTIVE' ? 'active' : 'scheduled'}.`);
      void navigate(paths.policy(policyUrn));
    },
  );
  const isOutdated = codeOf(activation.error) === 'HASH_MISMATCH';
  const blocker = preview.findings.find(({ severity }) => severity === 'error');
  const verb = status === 'ARCHIVED' ? 'Roll back' : 'Activate';
  const reviewAgain = (): void => {
    activation.reset();
    onReviewAgain();
  };

  return (
    <Form label="Activation" className="form-bar" onSubmit={activation.mutate}>
      {isOutdated ? (
        <Notice
          tone="bad"
          title="The draft was edited after this preview"
          action={<Button onClick={reviewAgain}>Review it again</Button>}
        >
          Nothing was activated.
        </Notice>
      ) : (
        <FailureNotice
          error={activation.error}
          isShownAtField={atFields('/reason', '/from', '/until')}
        />
      )}
      {mayActivate && <TimingFields timing={timing} failure={activation.error} />}
      <div className="actions">
        {mayActivate ? (
          <ReasonField value={reason.value} onChange={reason.set} failure={activation.error} />
        ) : (
          <p className="muted">Only a supervisor can activate. Send them the link to this page.</p>
        )}
        <PermittedButton
          operation="activatePolicy"
          look="primary"
          submits
          busy={activation.isPending}
          blockedBy={blocker?.message ?? (timing.request ? undefined : 'Correct the times first.')}
        >
          {timing.reading.from.instant ? 'Schedule' : verb}
        </PermittedButton>
      </div>
    </Form>
  );
}

import { useState, type ReactNode } from 'react';
import type { Amendment } from '../../shared/client/index.js';
import { useChange } from '../api/queries.js';
import { counted } from '../format/numbers.js';
import { useMay } from '../session/session.js';
import { useKept } from '../state/kept.js';
import { useNow } from '../state/now.js';
import { fieldsOf, given } from '../ui/binding.js';
import { Button } from '../ui/button.js';
import { SelectField } from '../ui/choice-fields.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Panel } from '../ui/panel.js';
import { ReasonField } from '../ui/reason-field.js';
import { Report } from '../ui/report.js';
import { TimeField } from '../windows/time-field.js';
import { readWindow } from '../windows/typed-window.js';
import { LimitFields, SelectionFields } from './amend-fields.js';
import { amendmentOf, hasRefusedAmount, NOTHING_TYPED, zonesOf } from './amend-values.js';
import { AmendedPolicies } from './amended-policies.js';
import { AmendmentFailure, AmendmentPreview } from './amendment-preview.js';
import { useAmendment } from './use-amendment.js';

export function AmendPage(): ReactNode {
  const [done, setDone] = useState<Amendment>();
  return (
    <Page
      title="Amend many policies"
      parent={{ title: 'Policies', to: '/policies' }}
      lead="One change to every active policy that you select, for a time or for good."
    >
      {done ? (
        <Done amendment={done} onClose={() => setDone(undefined)} />
      ) : (
        <AmendForm onDone={setDone} />
      )}
    </Page>
  );
}

function AmendForm({ onDone }: { onDone: (amendment: Amendment) => void }): ReactNode {
  const typed = useKept('amendment', NOTHING_TYPED);
  const { value } = typed;
  const zones = zonesOf(value);
  const [zone = ''] = zones.includes(value.zone) ? [value.zone] : zones;
  const times = readWindow(value, zone, useNow());
  const changes = amendmentOf(value);
  const amendment = useAmendment(changes && times.request && { ...changes, ...times.request });
  const sending = useChange(
    () => amendment.send(given(value.reason)),
    (result) => {
      typed.clear();
      onDone(result);
    },
  );
  const field = fieldsOf(typed, amendment.preview.error);
  const activates = useMay('activatePolicy') && !amendment.preview.data?.onlyDraftsBecause;
  const count = amendment.current?.items.length;

  return (
    <Form label="Amendment" onSubmit={sending.mutate}>
      <div className="columns even">
        <div className="stack">
          <SelectionFields typed={typed} failure={amendment.preview.error} />
          <LimitFields typed={typed} />
          <Panel title="When">
            <div className="fields">
              <TimeField
                {...field('from', 'From')}
                zone={zone}
                reading={times.from}
                placeholder="Now"
              />
              <TimeField
                {...field('until', 'Until')}
                zone={zone}
                reading={times.until}
                placeholder="No end"
              />
              <SelectField
                {...field('zone', 'Time zone')}
                value={zone}
                options={zones}
                nameOf={String}
              />
            </div>
          </Panel>
        </div>
        <div className="pinned">
          <Panel title="What it would do">
            <AmendmentPreview
              amendment={amendment}
              prompt={
                changes || hasRefusedAmount(value)
                  ? 'Correct what is marked, and the preview appears here.'
                  : 'Give a limit an amount, and the preview appears here.'
              }
            />
          </Panel>
        </div>
      </div>
      <div className="form-bar">
        <AmendmentFailure error={sending.error} />
        <div className="actions">
          <ReasonField {...field('reason', 'Reason')} failure={sending.error} />
          <Button look="primary" submits busy={sending.isPending} blockedBy={amendment.blockedBy}>
            {activates ? 'Activate' : 'Save'}
            {count ? ` ${counted(count, activates ? 'new version' : 'draft')}` : ''}
          </Button>
        </div>
      </div>
    </Form>
  );
}

function Done({ amendment, onClose }: { amendment: Amendment; onClose: () => void }): ReactNode {
  const { created, activated, items } = amendment;
  return (
    <>
      <Report>
        <Notice
          tone="good"
          title={
            activated > 0
              ? `Activated ${counted(activated, 'new version')}`
              : `Saved ${counted(created, 'draft')}`
          }
          action={
            <div className="actions">
              <Button onClick={onClose}>Amend more</Button>
              <Button to="/tonight">Go to Tonight</Button>
            </div>
          }
        >
          {activated > 0
            ? 'Cases that already wait are not decided again by themselves. Re-evaluate them on Tonight.'
            : 'Nothing changes until a supervisor activates them.'}
        </Notice>
      </Report>
      <AmendedPolicies items={items} />
    </>
  );
}

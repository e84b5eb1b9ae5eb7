import type { ReactNode } from 'react';
import type { Policy } from '../../shared/client/index.js';
import { placeholdersIn } from '../../shared/rules/hotels/placeholders.js';
import { listInWords } from '../../shared/base/support/words.js';
import { contextName, tierNames } from '../format/names.js';
import { LoadedPage } from '../ui/loaded.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Panel } from '../ui/panel.js';
import { Comparison } from './comparison.js';
import { PolicyActions } from './policy-actions.js';
import { PolicyRecord } from './policy-record.js';
import { useHistory, usePolicy } from './queries.js';
import { Rules } from './rules.js';
import { Schedule } from './schedule.js';
import { isPartlyActive, StatusBadge } from './status-badge.js';
import { Timeline } from './timeline.js';

const PARENT = { title: 'Policies', to: '/policies' };

export function PolicyPage({ urn }: { urn: string }): ReactNode {
  const query = usePolicy(urn);
  const history = useHistory(urn);
  return (
    <LoadedPage title="Policy" parent={PARENT} query={query}>
      {(policy) => (
        <Page
          title={policy.name}
          parent={PARENT}
          badge={<StatusBadge policy={policy} />}
          lead={`Version ${policy.version} · ${contextName(policy.context)} · ${tierNames(policy.tiers)}`}
          actions={<PolicyActions policy={policy} />}
        >
          <Cautions policy={policy} />
          <Schedule policy={policy} />
          <div className="columns">
            <div className="stack">
              <Panel title="In plain English">
                <p className="prose">{policy.explanation}</p>
              </Panel>
              <Rules policy={policy} />
              <Comparison policy={policy} versions={history.data?.items ?? []} />
            </div>
            <div className="stack">
              <Timeline current={policy} history={history} />
              <PolicyRecord policy={policy} />
            </div>
          </div>
        </Page>
      )}
    </LoadedPage>
  );
}

function Cautions({ policy }: { policy: Policy }): ReactNode {
  const placeholders = placeholdersIn(policy.constraints);
  return (
    <>
      {placeholders.length > 0 && (
        <Notice tone="caution" title="It cannot be activated yet">
          Edit the draft, and put real ids in place of {listInWords(placeholders)}.
        </Notice>
      )}
      {isPartlyActive(policy) && (
        <Notice tone="info" title={`Active only for: ${tierNames(policy.activeTiers)}`}>
          Its other tiers went to another version{policy.nextChange && ', for now'}.
        </Notice>
      )}
    </>
  );
}

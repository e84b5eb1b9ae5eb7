import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Policy, Provenance } from '../../shared/client/index.js';
import { paths } from '../app/paths.js';
import { formatShare } from '../format/numbers.js';
import { PermittedButton } from '../session/permitted-button.js';
import { Copyable } from '../ui/copyable.js';
import { Facts } from '../ui/facts.js';
import { Panel } from '../ui/panel.js';
import { Stamp } from '../ui/urn.js';
import { PolicyLinkByUrn } from './policy-link.js';

const SOURCES: Record<Provenance['source'], string> = {
  manual: 'Written by hand',
  import: 'Imported from a file',
  amendment: 'Made by an amendment',
  ai: 'Drafted by a model',
  rules: 'Drafted by the built-in reader',
};

function origin({ source, confidence, edited }: Provenance): string {
  const sure = confidence === undefined ? '' : ` at ${formatShare(confidence)} confidence`;
  return `${SOURCES[source]}${sure}${edited ? ', then edited' : ''}`;
}

export function PolicyRecord({ policy }: { policy: Policy }): ReactNode {
  const { policyUrn, provenance, createdAt, updatedAt, activatedAt } = policy;
  const { draftUrn, prompt, basedOn } = provenance;
  const { airport } = policy.context;
  return (
    <Panel
      title="Record"
      aside={
        <>
          <PermittedButton
            operation="listDecisions"
            look="quiet"
            to={paths.decisions({ policyUrn })}
          >
            Its decisions
          </PermittedButton>
          <PermittedButton
            operation="queryAudit"
            look="quiet"
            to={paths.audit({ entityUrn: policyUrn })}
          >
            Its audit trail
          </PermittedButton>
        </>
      }
    >
      <Facts
        facts={[
          ['Created', <Stamp at={createdAt} by={policy.createdBy} airport={airport} />],
          [
            'Edited',
            updatedAt === createdAt ? null : (
              <Stamp at={updatedAt} by={policy.updatedBy} airport={airport} />
            ),
          ],
          [
            'Activated',
            activatedAt && <Stamp at={activatedAt} by={policy.activatedBy} airport={airport} />,
          ],
          ['Origin', origin(provenance)],
          ['Based on', basedOn && <PolicyLinkByUrn urn={basedOn} />],
          [
            'From',
            draftUrn && (
              <Link className="excerpt" to={paths.draft(draftUrn)}>
                <q>{prompt}</q>
              </Link>
            ),
          ],
          ['URN', <Copyable name="URN" text={policyUrn} />],
          ['Hash', <Copyable name="hash" text={policy.hash} />],
        ]}
      />
    </Panel>
  );
}

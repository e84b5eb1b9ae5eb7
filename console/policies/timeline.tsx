import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { ActivePeriod, Policy, PolicyVersion } from '../../shared/client/index.js';
import type { ListQuery } from '../api/queries.js';
import { paths } from '../app/paths.js';
import { contextName, tierNames } from '../format/names.js';
import { counted } from '../format/numbers.js';
import { List } from '../ui/list.js';
import { Panel } from '../ui/panel.js';
import { Time } from '../ui/time.js';
import { NextChangeText } from './schedule.js';
import { StatusBadge } from './status-badge.js';

interface TimelineProps {
  current: Policy;
  history: ListQuery<PolicyVersion>;
}

export function Timeline({ current, history }: TimelineProps): ReactNode {
  return (
    <Panel title={`Versions at ${contextName(current.context)}`} flush>
      <List query={history} empty={null} count={(items) => counted(items.length, 'version')}>
        {(versions) => (
          <ol className="timeline">
            {versions.map((version) => (
              <Version
                key={version.policyUrn}
                version={version}
                isCurrent={version.policyUrn === current.policyUrn}
              />
            ))}
          </ol>
        )}
      </List>
    </Panel>
  );
}

function Version(props: { version: PolicyVersion; isCurrent: boolean }): ReactNode {
  const { version, isCurrent } = props;
  return (
    <li className={version.status === 'ACTIVE' ? 'live' : undefined} aria-current={isCurrent}>
      <div className="spread">
        <Link to={paths.policy(version.policyUrn)}>
          <strong>v{version.version}</strong> {version.name}
        </Link>
        <StatusBadge policy={version} />
      </div>
      <div className="muted small">
        <p>{tierNames(version.tiers)}</p>
        {version.nextChange && (
          <p>
            <NextChangeText policy={version} change={version.nextChange} />
          </p>
        )}
        {version.periods.length === 0 && (
          <p>
            Written <Time at={version.createdAt} airport={version.context.airport} />
            {version.activatedAt === null && ', never active'}
          </p>
        )}
        {version.periods.toReversed().map((period) => (
          <Period key={period.from} period={period} of={version} />
        ))}
      </div>
    </li>
  );
}

function Period({ period, of }: { period: ActivePeriod; of: Policy }): ReactNode {
  const { from, to, tiers } = period;
  return (
    <p>
      <Time at={from} airport={of.context.airport} /> to{' '}
      {to === null ? 'now' : <Time at={to} airport={of.context.airport} />}
      {tiers.length < of.tiers.length && ` (${tierNames(tiers)})`}
    </p>
  );
}

import type { ReactNode } from 'react';
import type { Policy } from '../../shared/client/index.js';
import { diffPolicies } from '../../shared/rules/hotels/diff.js';
import { inWords } from '../format/names.js';
import { useUrlState } from '../state/url.js';
import { SelectField } from '../ui/choice-fields.js';
import { bound } from '../ui/filters.js';
import { Loaded } from '../ui/loaded.js';
import { Panel } from '../ui/panel.js';
import { DiffTable } from './diff-table.js';
import { usePolicy } from './queries.js';

interface ComparisonProps {
  policy: Policy;
  /** Newest first. */
  versions: readonly Policy[];
}

/** The nearest older version with a tier in common, or else the nearest of any kind. */
function naturalCounterpart({ policy, versions }: ComparisonProps): Policy | undefined {
  const others = versions.filter(({ policyUrn }) => policyUrn !== policy.policyUrn);
  const related = others.filter(({ tiers }) => tiers.some((tier) => policy.tiers.includes(tier)));
  return (
    related.find(({ createdAt }) => createdAt <= policy.createdAt) ?? related.at(-1) ?? others[0]
  );
}

export function Comparison({ policy, versions }: ComparisonProps): ReactNode {
  const url = useUrlState(['from', 'to']);
  const other = naturalCounterpart({ policy, versions });
  // From the older to the newer, or else a draft that lowers a cap would read as raising it.
  const [older, newer] =
    other && other.createdAt > policy.createdAt ? [policy, other] : [other, policy];
  const { from = older?.policyUrn, to = newer.policyUrn } = url.values;
  // Read by URN, since a link may name a version that is beyond the timeline's first page.
  const before = usePolicy(from);
  const after = usePolicy(to);
  if (from === undefined) return null;

  const names = new Map(
    [...versions, before.data, after.data]
      .filter((version) => version !== undefined)
      .map(({ policyUrn, version, name, status }) => [
        policyUrn,
        `v${version} ${name} (${inWords(status).toLowerCase()})`,
      ]),
  );
  const choice = {
    wide: true,
    options: [...names.keys()],
    nameOf: (urn: string) => names.get(urn) ?? urn,
  };
  return (
    <Panel title="Compare versions" flush>
      <div className="filters">
        <SelectField label="From" {...choice} {...bound(url, 'from')} value={from} />
        <SelectField label="To" {...choice} {...bound(url, 'to')} value={to} />
      </div>
      <Loaded query={before}>
        {(was) => (
          <Loaded query={after}>
            {(is) => (
              <DiffTable
                label="Differences between the versions"
                changes={diffPolicies(was, is)}
                currencies={{ before: was.currency, after: is.currency }}
              />
            )}
          </Loaded>
        )}
      </Loaded>
    </Panel>
  );
}

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Policy, Preview } from '../../shared/client/index.js';
import { api, LONG_TIMEOUT_MS } from '../api/client.js';
import { paths } from '../app/paths.js';
import { contextName, LEVEL_NAMES, tierNames } from '../format/names.js';
import { DiffTable } from '../policies/diff-table.js';
import { PolicyLink } from '../policies/policy-link.js';
import { usePolicy } from '../policies/queries.js';
import { Schedule } from '../policies/schedule.js';
import { StatusBadge } from '../policies/status-badge.js';
import { Loaded, LoadedPage } from '../ui/loaded.js';
import { Page } from '../ui/page.js';
import { Panel } from '../ui/panel.js';
import { ActivationForm } from './activation-form.js';
import { Displaced } from './displaced.js';
import { Findings } from './findings.js';
import { Replay } from './replay.js';
import { TestResults } from './test-results.js';

export function ActivationPage({ urn }: { urn: string }): ReactNode {
  const query = usePolicy(urn);
  // Never refreshed behind the reader's back: the hash that is sent must be of what they read.
  const preview = useQuery({
    queryKey: ['preview', urn],
    queryFn: ({ signal }) => api.previewPolicy(urn, { signal, timeoutMs: LONG_TIMEOUT_MS }),
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <LoadedPage title="Review and activate" query={query}>
      {(policy) => (
        <Page
          title={policy.status === 'ARCHIVED' ? 'Review and roll back' : 'Review and activate'}
          parent={{ title: policy.name, to: paths.policy(urn) }}
          badge={<StatusBadge policy={policy} />}
          lead={`Version ${policy.version} · ${contextName(policy.context)} · ${tierNames(policy.tiers)}`}
        >
          <Schedule policy={policy} />
          <Loaded query={preview}>
            {(shown) => (
              <>
                <div className="columns">
                  <div className="stack">
                    <Changes policy={policy} preview={shown} />
                    <Displaced displaced={shown.displaced ?? []} currency={policy.currency} />
                    <Replay impact={shown.impact} />
                  </div>
                  <div className="stack">
                    <Findings findings={shown.findings} />
                    <TestResults report={shown.tests} />
                    <Panel title="In plain English">
                      <p>{policy.explanation}</p>
                    </Panel>
                  </div>
                </div>
                <ActivationForm
                  policy={policy}
                  preview={shown}
                  onReviewAgain={() => void preview.refetch()}
                />
              </>
            )}
          </Loaded>
        </Page>
      )}
    </LoadedPage>
  );
}

function Changes({ policy, preview }: { policy: Policy; preview: Preview }): ReactNode {
  const { incumbents, superseded, diff, displaced = [] } = preview;
  const [first, ...others] = incumbents;
  const replaced = usePolicy(others.length === 0 ? first?.policyUrn : undefined).data;
  const fateOf = (urn: string): string => {
    const loss = superseded.find(({ policyUrn }) => policyUrn === urn);
    if (!loss) return 'It stays active.';
    return loss.status === 'ARCHIVED'
      ? 'It will be archived, unless this has an end.'
      : 'It keeps its other tiers.';
  };
  return (
    <Panel title="What changes" flush>
      {!first && (
        <p className="panel-note">
          No policy governs these tiers today
          {displaced.length > 0 && ', except for the airlines below'}.
        </p>
      )}
      {incumbents.map((incumbent) => (
        <p key={incumbent.policyUrn} className="panel-note">
          {tierNames(incumbent.tiers)}: today <PolicyLink policy={incumbent} />{' '}
          <span className="muted">({LEVEL_NAMES[incumbent.level].toLowerCase()} level).</span>{' '}
          {fateOf(incumbent.policyUrn)}
        </p>
      ))}
      <DiffTable
        label="Changes"
        changes={diff}
        currencies={{ before: replaced?.currency, after: policy.currency }}
      />
    </Panel>
  );
}

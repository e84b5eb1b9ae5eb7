import type { ComponentType, ReactNode } from 'react';
import { Navigate, Outlet, useParams, type RouteObject } from 'react-router';
import { ActivationPage } from '../activation/activation-page.js';
import { AgentPage } from '../agents/agent-page.js';
import { AgentsPage } from '../agents/agents-page.js';
import { AmendPage } from '../amendment/amend-page.js';
import { AuditPage } from '../audit/audit-page.js';
import { CoveragePage } from '../coverage/coverage-page.js';
import { DecisionsPage } from '../decisions/decisions-page.js';
import { DescribePage } from '../editor/describe-page.js';
import { PoliciesPage } from '../policies/policies-page.js';
import { PolicyPage } from '../policies/policy-page.js';
import { useMay, type OperationId } from '../session/session.js';
import { SettingsPage } from '../settings/settings-page.js';
import { TonightPage } from '../tonight/tonight-page.js';
import { TransferPage } from '../transfer/transfer-page.js';
import { Loading } from '../ui/loaded.js';
import { CrashPage, ForbiddenPage, NotFoundPage } from './dead-ends.js';
import { Shell } from './shell.js';

type PageComponent = ComponentType<{ urn: string }>;

function Permitted({ operation }: { operation: OperationId }): ReactNode {
  return useMay(operation) ? <Outlet /> : <ForbiddenPage />;
}

/** Keyed by the URN, so that nothing of one record's page is left over on the next. */
function Shown({ Page }: { Page: PageComponent }): ReactNode {
  const { urn = '' } = useParams();
  return <Page key={urn} urn={urn} />;
}

function page(path: string, Page: PageComponent): RouteObject {
  return { path, element: <Shown Page={Page} /> };
}

/** For the pages that bring the validators or a library with them. */
function latePage(path: string, load: () => Promise<PageComponent>): RouteObject {
  return { path, lazy: async () => ({ element: <Shown Page={await load()} /> }) };
}

function needing(operation: OperationId, children: RouteObject[]): RouteObject {
  return { element: <Permitted operation={operation} />, children };
}

/** Those who work the queue start there, and those who only read start at what it cost. */
function FirstPage(): ReactNode {
  return <Navigate to={useMay('claimQueueItem') ? '/tonight' : '/insights'} replace />;
}

const PAGES: RouteObject[] = [
  { index: true, element: <FirstPage /> },
  needing('listQueue', [page('tonight', TonightPage)]),
  needing('amendPolicies', [page('policies/amend', AmendPage)]),
  needing('getCoverage', [page('coverage', CoveragePage)]),
  needing('listPolicies', [
    page('policies', PoliciesPage),
    page('policies/:urn', PolicyPage),
    page('policies/:urn/activate', ActivationPage),
    latePage('write/drafts/:urn', async () => (await import('../editor/draft-page.js')).DraftPage),
  ]),
  needing('createPolicy', [
    page('write', DescribePage),
    latePage('write/form', async () => (await import('../editor/new-page.js')).NewPage),
    latePage('policies/:urn/edit', async () => (await import('../editor/edit-page.js')).EditPage),
  ]),
  needing('evaluateCase', [
    latePage('try', async () => (await import('../cases/try-page.js')).TryPage),
  ]),
  needing('listDecisions', [
    page('decisions', DecisionsPage),
    latePage(
      'decisions/:urn',
      async () => (await import('../decisions/decision-page.js')).DecisionPage,
    ),
  ]),
  needing('getInsights', [
    latePage('insights', async () => (await import('../insights/insights-page.js')).InsightsPage),
  ]),
  needing('queryAudit', [page('audit', AuditPage)]),
  needing('exportPolicies', [page('transfer', TransferPage)]),
  needing('listAgents', [page('agents', AgentsPage), page('agents/:urn', AgentPage)]),
  needing('getSettings', [page('settings', SettingsPage)]),
  page('*', NotFoundPage),
];

export const ROUTES: RouteObject[] = [
  {
    Component: Shell,
    children: [{ ErrorBoundary: CrashPage, HydrateFallback: Loading, children: PAGES }],
  },
];

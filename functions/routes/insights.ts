import type { RouteTable } from '../../shared/platform/http/route.js';

export const insightRoutes = {
  getInsights: {
    method: 'GET',
    path: '/insights',
    function: 'insights',
    summary: 'Total the rooms, spend, outcomes, denials and waits of a range of time.',
    access: 'policies:read',
    query: 'InsightsQuery',
    response: 'Insights',
  },
} as const satisfies RouteTable;

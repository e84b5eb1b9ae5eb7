import type { RouteTable } from '../../shared/platform/http/route.js';
import { agentRoutes } from './agents.js';
import { auditRoutes } from './audit.js';
import { consoleRoutes } from './console.js';
import { decisionRoutes } from './decisions.js';
import { insightRoutes } from './insights.js';
import { manualReviewRoutes } from './manual-review.js';
import { policyRoutes } from './policies.js';
import { reviewRoutes } from './review.js';
import { serviceRoutes } from './service.js';
import { synthesisRoutes } from './synthesis.js';

/** The route table. */
export const routes = {
  ...policyRoutes,
  ...decisionRoutes,
  ...manualReviewRoutes,
  ...synthesisRoutes,
  ...reviewRoutes,
  ...insightRoutes,
  ...auditRoutes,
  ...agentRoutes,
  ...serviceRoutes,
  ...consoleRoutes,
} as const satisfies RouteTable;

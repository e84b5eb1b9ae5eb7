import type { RouteTable } from '../../shared/platform/http/route.js';

const queueRead = { method: 'GET', function: 'manual-review', access: 'policies:read' } as const;

/** Open to those who may settle a single decision. */
const queueWork = {
  method: 'POST',
  function: 'manual-review',
  access: 'policies:activate',
  alsoOpenTo: 'AIRPORT_OPERATOR',
} as const;

const claim = {
  ...queueWork,
  body: 'ClaimRequest',
  bodyIsOptional: true,
  response: 'ClaimResult',
} as const;

const bulk = { ...queueWork, change: true, body: 'BulkRequest', response: 'BulkResult' } as const;

export const manualReviewRoutes = {
  listQueue: {
    ...queueRead,
    path: '/manual-review',
    summary: 'List the cases that need a person, oldest first.',
    query: 'QueueQuery',
    response: 'QueuePage',
  },
  getQueueItem: {
    ...queueRead,
    path: '/manual-review/:urn',
    summary: 'Read one waiting decision, with its way out and who has it.',
    response: 'QueueItem',
  },
  claimQueueItem: {
    ...claim,
    path: '/manual-review/:urn/claim',
    summary: 'Take a waiting case for ten minutes, or renew that. Others get 409 with the holder.',
  },
  releaseQueueItem: {
    ...claim,
    path: '/manual-review/:urn/release',
    summary: 'Give up the claim on a waiting case.',
  },
  approveQueueItems: {
    ...bulk,
    path: '/manual-review/approve',
    summary: 'Approve up to 200 waiting decisions, with a result for each.',
    body: 'BulkApproveRequest',
  },
  rejectQueueItems: {
    ...bulk,
    path: '/manual-review/reject',
    summary: 'Reject up to 200 waiting decisions, with a result for each.',
  },
  reevaluateQueueItems: {
    ...bulk,
    access: 'policies:match',
    path: '/manual-review/reevaluate',
    summary: "Decide up to 200 waiting cases again under today's policies, with a result for each.",
  },
} as const satisfies RouteTable;

import type { RouteTable } from '../../shared/platform/http/route.js';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const review = { method: 'GET', function: 'review', access: 'policies:read' } as const;

export const reviewRoutes = {
  previewPolicy: {
    ...review,
    path: '/policies/:urn/preview',
    summary: 'Say what activating a version would do, without changing anything.',
    response: 'Preview',
  },
  previewDraft: {
    ...review,
    path: '/policies/drafts/:urn/preview',
    summary: 'Say what promoting and activating a synthesized draft would do.',
    response: 'Preview',
  },
  getCoverage: {
    ...review,
    path: '/policies/coverage',
    summary: 'Show which policy governs each airport and tier, and where none does.',
    query: 'CoverageQuery',
    response: 'Coverage',
  },
  listWindows: {
    ...review,
    path: '/policies/windows',
    summary: 'List the activations that are yet to begin or to end, with what each changes.',
    query: 'TimedChangeQuery',
    response: 'TimedChangePage',
  },
  amendPolicies: {
    method: 'POST',
    path: '/policies/amend',
    function: 'amend',
    summary:
      'Make new versions of many active policies, and optionally activate them, all or none.',
    access: 'policies:write',
    change: true,
    body: 'AmendRequest',
    response: 'Amendment',
  },
  exportPolicies: {
    method: 'GET',
    path: '/policies/export',
    function: 'transfer',
    summary: 'Download the active policies as a file that import takes back.',
    access: 'policies:read',
    query: 'ExportQuery',
    response: 'PolicyExport',
    responseTypes: ['application/yaml', 'text/csv', XLSX],
  },
  importPolicies: {
    method: 'POST',
    path: '/policies/import',
    function: 'transfer',
    summary:
      'Store, and optionally activate, all policies of a JSON, YAML, CSV or xlsx file, or none.',
    access: 'policies:write',
    change: true,
    query: 'ImportQuery',
    bodyTypes: ['application/json', 'application/yaml', 'text/csv', XLSX],
    response: 'ImportResult',
  },
} as const satisfies RouteTable;

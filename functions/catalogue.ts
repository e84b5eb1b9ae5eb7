import type { ServiceFunction } from './host/kinds.js';

type Loader = () => Promise<{ default: ServiceFunction }>;

/** Every deployed function. Each is loaded on demand, so that none pays for another's imports. */
const loaders = {
  create: () => import('./create.js'),
  activate: () => import('./activate.js'),
  match: () => import('./match.js'),
  evaluate: () => import('./evaluate.js'),
  synthesize: () => import('./synthesize.js'),
  audit: () => import('./audit.js'),
  policies: () => import('./policies.js'),
  decisions: () => import('./decisions.js'),
  'manual-review': () => import('./manual-review.js'),
  drafts: () => import('./drafts.js'),
  review: () => import('./review.js'),
  amend: () => import('./amend.js'),
  insights: () => import('./insights.js'),
  transfer: () => import('./transfer.js'),
  agents: () => import('./agents.js'),
  oauth: () => import('./oauth.js'),
  mcp: () => import('./mcp.js'),
  settings: () => import('./settings.js'),
  meta: () => import('./meta.js'),
  console: () => import('./console.js'),
  'audit-trigger': () => import('./audit-trigger.js'),
  'allocation-trigger': () => import('./allocation-trigger.js'),
  sweep: () => import('./sweep.js'),
} satisfies Record<string, Loader>;

export type FunctionName = keyof typeof loaders;

export const FUNCTION_NAMES = Object.keys(loaders) as FunctionName[];

/** It answers what no route matches. */
export const FALLBACK_FUNCTION: FunctionName = 'meta';

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(loaders, name);
}

export function decidesCases(name: FunctionName): boolean {
  return name === 'evaluate' || name === 'allocation-trigger';
}

export async function loadFunction(name: FunctionName): Promise<ServiceFunction> {
  return (await loaders[name]()).default;
}

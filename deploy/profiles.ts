import type { FunctionName } from '../functions/catalogue.js';
import { TOPICS, type Topic } from '../shared/platform/bus/port.js';
import type { FunctionScaling } from '../shared/base/generated/types.js';
import type { Region } from './region.js';

/** What a function uses, which is all that its service account is given. */
export interface Profile {
  store: 'read' | 'write';
  publishes?: Topic[];
  /** It may read the private keys. */
  signs?: true;
  callsVertex?: true;
  /** An instance is always running. */
  warm?: true;
  /** It holds large bodies or thousands of documents at once. */
  heavy?: true;
  /** Some of its requests hold vendors' responses. It gets the memory for that, and stays as concurrent. */
  takesCases?: true;
}

/** An audited change writes its outbox row, and announces it. */
const changes = { store: 'write', publishes: [TOPICS.policyEvents] } satisfies Profile;

/** A settlement signs a verdict, and tells the allocation service. */
const settles = {
  store: 'write',
  publishes: [TOPICS.policyEvents, TOPICS.policyDecisions],
  signs: true,
} satisfies Profile;

export const PROFILES: Record<FunctionName, Profile> = {
  create: changes,
  activate: changes,
  match: { store: 'read', warm: true },
  evaluate: { store: 'write', signs: true, warm: true, takesCases: true },
  synthesize: { ...changes, callsVertex: true },
  audit: { store: 'read' },
  policies: changes,
  decisions: settles,
  'manual-review': { ...settles, heavy: true },
  drafts: changes,
  review: { store: 'read', heavy: true },
  amend: { ...changes, heavy: true },
  insights: { store: 'read', heavy: true },
  transfer: { ...changes, heavy: true },
  agents: changes,
  oauth: { ...changes, signs: true },
  mcp: { ...changes, signs: true, callsVertex: true, heavy: true },
  settings: changes,
  meta: { store: 'read' },
  console: { store: 'read' },
  'audit-trigger': changes,
  'allocation-trigger': {
    store: 'write',
    publishes: [TOPICS.policyEvents, TOPICS.policyDecisions, TOPICS.deadLetters],
    signs: true,
    takesCases: true,
  },
  sweep: { store: 'write', publishes: [TOPICS.policyEvents, TOPICS.policyDecisions] },
};

const MAX_INSTANCES = 10;
const CONCURRENCY = { usual: 40, heavy: 8 };

/** A function's own entry wins over `default`, which cannot take a warm instance away. */
export function scalingOf({ scaling }: Region, name: FunctionName): Required<FunctionScaling> {
  const { warm, heavy } = PROFILES[name];
  return {
    maxInstances: MAX_INSTANCES,
    concurrency: heavy ? CONCURRENCY.heavy : CONCURRENCY.usual,
    ...scaling?.default,
    minInstances: Math.max(warm ? 1 : 0, scaling?.default?.minInstances ?? 0),
    ...scaling?.[name],
  };
}

import type { ReactNode } from 'react';
import type { Policy, PolicyStatus } from '../../shared/client/index.js';
import { Badge, type BadgeLook } from '../ui/badge.js';

const LOOKS: Record<PolicyStatus, BadgeLook> = {
  DRAFT: { tone: 'info', icon: 'pencil', text: 'Draft' },
  ACTIVE: { tone: 'good', icon: 'check', text: 'Active' },
  SCHEDULED: { tone: 'info', icon: 'clock', text: 'Scheduled' },
  ARCHIVED: { tone: 'neutral', icon: 'archive', text: 'Archived' },
};

type Standing = Pick<Policy, 'status' | 'tiers' | 'activeTiers' | 'activeWindow'>;

export function isPartlyActive({ status, tiers, activeTiers }: Standing): boolean {
  return status === 'ACTIVE' && activeTiers.length < tiers.length;
}

export function StatusBadge({ policy }: { policy: Standing }): ReactNode {
  const look = LOOKS[policy.status];
  if (policy.status === 'ACTIVE' && policy.activeWindow?.until) {
    return <Badge {...look} icon="clock" text="Active for a time" />;
  }
  return <Badge {...look} text={isPartlyActive(policy) ? 'Partly active' : look.text} />;
}

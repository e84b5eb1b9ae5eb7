import { jsonMessage, TOPICS, type Message } from '../bus/port.js';
import type { PolicyEvent } from '../../base/generated/types.js';
import type { TenantScope } from '../runtime/context.js';
import type { Logger } from '../runtime/log.js';
import { parse } from '../../base/validation/validate.js';
import type { OutboxRow } from './collections.js';

/**
 * On the last message of an announcement: the revision of its first. It tells the audit trigger
 * that those events are on the topic, and spares it a run for each of an import's thousands.
 */
const ANNOUNCED_FROM = 'announcedFrom';

/** A tenant's revisions that are known to be on the topic. */
export interface Announcement {
  tenant: string;
  from: number;
  to: number;
}

/** The announcement that a message ends, where it ends one. */
export function readAnnouncement(
  { data, attributes }: Message,
  log: Logger,
): Announcement | undefined {
  const from = Number(attributes[ANNOUNCED_FROM]);
  if (!Number.isInteger(from)) return undefined;
  try {
    const { tenant, revision } = parse('PolicyEvent', JSON.parse(Buffer.from(data).toString()));
    return { tenant, from, to: revision };
  } catch {
    // No retry can mend it, and the outbox holds whatever it was about.
    log.warn('A message on policy-events is no policy event, and was dropped.');
    return undefined;
  }
}

/** Publishes consecutive outbox rows, and has the audit trigger run. */
export async function announce(scope: TenantScope, rows: OutboxRow[]): Promise<void> {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return;
  await publishEvents(scope, rows.slice(0, -1));
  await scope.bus.publish(TOPICS.policyEvents, [
    toMessage(scope.tenant, last, { [ANNOUNCED_FROM]: String(first.revision) }),
  ]);
}

/** Publishes for the topic's other subscribers, without a run of the audit trigger. */
export async function publishEvents(
  { bus, tenant }: TenantScope,
  rows: OutboxRow[],
): Promise<void> {
  if (rows.length === 0) return;
  await bus.publish(
    TOPICS.policyEvents,
    rows.map((row) => toMessage(tenant, row, {})),
  );
}

function toMessage(tenant: string, row: OutboxRow, attributes: Record<string, string>): Message {
  const { eventId, revision, record } = row;
  const type = `${record.entity}.${pastTense(record.action)}`;
  const event: PolicyEvent = {
    eventId,
    type,
    tenant,
    urn: record.entityUrn,
    revision,
    at: record.at,
    effectiveAt: record.effectiveAt,
  };
  return jsonMessage(event, { tenant, type, ...attributes });
}

function pastTense(action: string): string {
  if (action === 'override') return 'overridden';
  return action.endsWith('e') ? `${action}d` : `${action}ed`;
}

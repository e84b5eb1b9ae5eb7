import { outbox } from '../../platform/changes/collections.js';
import type { Policy, PolicyPage, PolicyQuery, PolicyStatus } from '../../base/generated/types.js';
import type { Context } from '../../platform/runtime/context.js';
import { listPage } from '../../platform/store/paging.js';
import { notFound } from '../../base/support/problem.js';
import { dueContexts } from './catch-up.js';
import { placeOf, policies, slotsKey, type PolicyRecord } from './collections.js';
import { toPolicies, toPolicy } from './present.js';
import { searchFor } from './search.js';
import { slotsNow } from './slots-now.js';
import { readablePlaces, requireReadable } from './visibility.js';

/** More pending events than these are taken to hold an archive, without reading them. */
const PENDING_EVENTS_READ = 50;

/** The stored record, where the caller may read it. */
export async function getRecord({ store, caller }: Context, urn: string): Promise<PolicyRecord> {
  const record = await store.read(policies.key(urn));
  if (!record) throw notFound('policy', urn);
  requireReadable(caller, record.content.context);
  return record;
}

export async function getPolicy(context: Context, urn: string): Promise<Policy> {
  const record = await getRecord(context, urn);
  if (record.status !== 'ACTIVE') return toPolicy(record);
  return toPolicy(
    record,
    slotsNow(context, await context.store.read(slotsKey(record.content.context))),
  );
}

export async function listPolicies(context: Context, query: PolicyQuery): Promise<PolicyPage> {
  const { store, caller } = context;
  const { status, airport, airline, country, tier } = query;
  const namesPlace = airport !== undefined || country !== undefined;
  if (namesPlace) requireReadable(caller, { airport, country });
  return listPage(store, policies, {
    page: query,
    where: {
      place: namesPlace ? placeOf({ airport, country }) : readablePlaces(caller),
      airline,
      status: await storedStatusFilter(context, status),
      ...(tier && { [tier]: 'yes' }),
    },
    present: async (records) => {
      const found = await toPolicies(context, records.filter(searchFor(query.search)));
      const wanted = found.filter((policy) => status === undefined || policy.status === status);
      const byUrn = new Map(wanted.map((policy) => [policy.policyUrn, policy]));
      return records.map((record) => byUrn.get(record.policyUrn));
    },
  });
}

/** Until its archive event has been written and handled, a policy that is archived may still be stored as ACTIVE. */
async function storedStatusFilter(
  context: Context,
  status: PolicyStatus | undefined,
): Promise<PolicyStatus | undefined> {
  if (status === 'SCHEDULED') return 'ACTIVE';
  if (status !== 'ARCHIVED') return status;
  // In this order, since the end of a window goes from its boundary to the outbox.
  if ((await dueContexts(context, 1)).length > 0) return undefined;
  const pending = await context.store.page(outbox, { limit: PENDING_EVENTS_READ });
  const mayLag =
    pending.length === PENDING_EVENTS_READ ||
    pending.some(({ value }) => value.record.action === 'archive');
  return mayLag ? undefined : status;
}

import type { CollectionLayout } from '../store/collection.js';
import type { TenantScope } from './context.js';
import type { Runtime } from './runtime.js';

/** Works on every tenant that may have documents in a collection. */
export async function forEachTenant<Result>(
  runtime: Runtime,
  collection: { layout: CollectionLayout },
  work: (scope: TenantScope) => Promise<Result>,
): Promise<Result[]> {
  const tenants = await runtime.store.tenants(collection);
  return allDone(tenants.map((tenant) => work(runtime.scopeOf(tenant))));
}

/** As `Promise.all`, but a failure is thrown only once the other work has ended too. */
export async function allDone<Result>(work: Promise<Result>[]): Promise<Result[]> {
  return (await Promise.allSettled(work)).map((outcome) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  });
}

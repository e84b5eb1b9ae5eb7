import { Change } from '../../platform/changes/change.js';
import type { Context } from '../../platform/runtime/context.js';
import { withDefaultSettings } from '../../platform/settings/collections.js';
import { retryOnConflict } from '../../platform/store/retry.js';

const DEFAULT_SETTINGS = withDefaultSettings(undefined);

/** Collects reads and writes that stay off the audit chain and the tenant's head. It knows no settings. */
export function unauditedChange(context: Context): Change {
  return new Change(context, DEFAULT_SETTINGS, context.now().toISOString());
}

/** Commits such a change, again until nobody else has written in between. */
export function runUnaudited<Result>(
  context: Context,
  plan: (change: Change) => Promise<Result>,
): Promise<Result> {
  return retryOnConflict(async () => {
    const change = unauditedChange(context);
    const result = await plan(change);
    await context.store.commit(change.writes());
    return result;
  });
}

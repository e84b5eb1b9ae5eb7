import { ENUMS } from '../../base/generated/constants.js';
import type { ExportedPolicy, ExportQuery, PolicyContext } from '../../base/generated/types.js';
import type { ContextSlots } from '../../policies/lifecycle/collections.js';
import { canRead, requireReadable } from '../../policies/lifecycle/visibility.js';
import { countryOf } from '../../rules/hotels/match.js';
import { tiersHeld } from '../../rules/hotels/slots.js';
import { timetableOf } from '../../rules/hotels/timetable.js';
import { scanSlots } from '../read-slots.js';
import type { Context } from '../../platform/runtime/context.js';

/** The active policies that the caller may read, in an order that keeps a file's diffs small. */
export async function exportPolicies(
  scope: Context,
  { airport, country, airline, lasting }: Omit<ExportQuery, 'format'>,
): Promise<ExportedPolicy[]> {
  const { caller } = scope;
  if (airport !== undefined || country !== undefined) requireReadable(caller, { airport, country });
  const isWanted = (context: PolicyContext): boolean =>
    (country === undefined || countryOf(context) === country) &&
    (airline === undefined || context.airline === airline) &&
    canRead(caller, context);

  const lastFirst: ContextSlots[] = [];
  for await (const document of scanSlots(scope, airport === undefined ? undefined : { airport })) {
    if (!isWanted(document.context)) continue;
    lastFirst.push(lasting ? { ...document, holders: timetableOf(document).lasting } : document);
  }
  return lastFirst.toReversed().flatMap(inOrderOfTiers);
}

function inOrderOfTiers({ holders, policies }: ContextSlots): ExportedPolicy[] {
  const holding = ENUMS.Tier.flatMap(
    (tier) => policies.find(({ policyUrn }) => policyUrn === holders[tier]) ?? [],
  );
  return [...new Set(holding)].map(({ policyUrn, content }) => ({
    ...content,
    activeTiers: tiersHeld(holders, policyUrn),
  }));
}

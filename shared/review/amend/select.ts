/** Which contexts an amendment concerns. */
import type { AmendmentSelection, PolicyContext } from '../../base/generated/types.js';
import { isRecord } from '../../base/support/objects.js';
import { invalid } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import { slotsKey, type ContextSlots } from '../../policies/lifecycle/collections.js';
import { readSlots } from '../../policies/lifecycle/staging.js';
import { countryOf, matchCandidatesFor } from '../../rules/hotels/match.js';
import { contextKey } from '../../rules/hotels/slots.js';
import { codesOfAirline } from '../preview/neighbours.js';
import { readSlotsAround } from '../read-slots.js';

/** Elsewhere a null reads as left out. Here that would widen the change to policies that nobody meant. */
export function checkSelection(where: AmendmentSelection, asSent: unknown): void {
  const faults = Object.entries(isRecord(asSent) ? asSent : {})
    .filter(([, value]) => value === null)
    .map(([field]) => ({
      pointer: `/where/${field}`,
      message: `where.${field} is null. Give it a value, or leave it out to select without it.`,
    }));
  if (where.inherited && !where.airports) {
    faults.push({ pointer: '/where/inherited', message: 'inherited needs where.airports.' });
  }
  if (faults.length > 0) throw invalid(faults);
}

/** The contexts that `where` names, and with `inherited` those of its airports that may need a copy. */
export async function selectContexts(
  change: Change,
  where: AmendmentSelection,
): Promise<PolicyContext[]> {
  const { airports, country, airline, inherited } = where;
  const places = airports?.map((airport) => ({ airport })) ?? [{}];
  const existing = [...(await readSlotsAround(change.context, places)).values()].map(
    ({ context }) => context,
  );
  const copies = inherited ? contextsOfCopies(where, existing) : [];
  const codes = airline === undefined ? undefined : codesOfAirline(airline);
  const selected = [...existing, ...copies].filter(
    (context) =>
      (airports?.includes(context.airport ?? '') ?? true) &&
      (country === undefined || countryOf(context) === country) &&
      (codes?.includes(context.airline ?? '') ?? true),
  );
  // In order of their keys, so an airport's own context comes before those of its airlines.
  const byKey = new Map(selected.map((context) => [contextKey(context), context]));
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, context]) => context);
}

/** A copy for an airport would hide the wider policies of single airlines there, so they get copies too. */
function contextsOfCopies(
  { airports = [], airline }: AmendmentSelection,
  existing: PolicyContext[],
): PolicyContext[] {
  if (airline !== undefined) return airports.map((airport) => ({ airport, airline }));
  return airports.flatMap((airport) => [
    { airport },
    ...existing
      .filter((wider) => wider.airline !== undefined && wider.airport === undefined)
      .filter(({ country }) => country === undefined || country === countryOf({ airport }))
      .map((wider) => ({ airport, airline: wider.airline })),
  ]);
}

/** For each context, the slots that can govern its cases: its own, and then the wider ones. */
export async function readCandidates(
  change: Change,
  contexts: readonly PolicyContext[],
): Promise<ContextSlots[][]> {
  const candidates = contexts.map((one) => matchCandidatesFor(one).map(({ context }) => context));
  await change.prefetch(candidates.flat().map(slotsKey));
  return Promise.all(
    candidates.map((list) => Promise.all(list.map((context) => readSlots(change, context)))),
  );
}

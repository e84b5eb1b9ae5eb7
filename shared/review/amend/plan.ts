/** The new versions that an amendment makes, worked out before anything is staged. */
import { ENUMS } from '../../base/generated/constants.js';
import type {
  ActivationWindow,
  AmendRequest,
  PolicyContent,
  PolicyContext,
} from '../../base/generated/types.js';
import { hashOf } from '../../base/support/hash.js';
import { Problem } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import { requireAirport } from '../../platform/identity/permissions.js';
import type { ContextSlots, PolicyRecord } from '../../policies/lifecycle/collections.js';
import { contextKey } from '../../rules/hotels/slots.js';
import { revise } from './revise.js';
import { readCandidates, selectContexts } from './select.js';
import { sourcesOfSlot, type Source } from './sources.js';
import {
  asOneWindow,
  joinStretches,
  toVersions,
  type PlannedVersion,
  type Revised,
} from './versions.js';

/** As many as an import takes. */
const MOST_VERSIONS = 1000;
const LONGEST_NAME = 200;

export interface AmendmentPlan {
  /** Each context's versions, with its slots as they are now. */
  contexts: { slots: ContextSlots; versions: PlannedVersion[] }[];
  /** Every version that was selected, also those that stay as they are. */
  selected: PolicyRecord[];
}

export async function planAmendment(
  change: Change,
  request: AmendRequest,
  window: ActivationWindow,
): Promise<AmendmentPlan> {
  const { where } = request;
  const tiers = ENUMS.Tier.filter((tier) => where.tiers?.includes(tier) ?? true);
  const contexts: AmendmentPlan['contexts'] = [];
  const selected = new Map<string, PolicyRecord>();
  const copiedSlots = new Set<string>();
  let count = 0;
  for (const [slots, ...wider] of await readCandidates(
    change,
    await selectContexts(change, where),
  )) {
    if (!slots) continue;
    const reviseSource = reviserFor(change, slots.context, request);
    const needed: Revised[] = [];
    for (const tier of tiers) {
      const { sources, isUnbroken } = sourcesOfSlot([slots, ...wider], tier, {
        where,
        window,
        now: change.at,
      });
      const revised: Revised[] = [];
      for (const source of sources) {
        selected.set(source.record.policyUrn, source.record);
        revised.push(await reviseSource(source));
      }
      const whole = isUnbroken && window.from === change.at && asOneWindow(slots, revised, window);
      needed.push(
        ...joinStretches(keepNeeded(slots.context, whole ? [whole] : revised, copiedSlots)),
      );
    }
    const versions = toVersions(needed);
    if (versions.length > 0) contexts.push({ slots, versions });
    count += versions.length;
    if (count > MOST_VERSIONS) throw tooMany();
  }
  return { contexts, selected: [...selected.values()] };
}

/**
 * Keeps the sources that change. An airline's wider policy needs its copy even unchanged, where the
 * airport's own copy would hide it: `copiedSlots` collects those.
 */
function keepNeeded(
  context: PolicyContext,
  sources: Revised[],
  copiedSlots: Set<string>,
): Revised[] {
  return sources.filter(({ record, tier, isChanged }) => {
    const slot = `${context.airport} ${tier}`;
    if (!isWider(record, context)) return isChanged;
    if (context.airline !== undefined) return isChanged || copiedSlots.has(slot);
    if (isChanged) copiedSlots.add(slot);
    return isChanged;
  });
}

function isWider({ content }: PolicyRecord, context: PolicyContext): boolean {
  return contextKey(content.context) !== contextKey(context);
}

/** Revises sources for one context, and each version only once. */
function reviserFor(
  { caller, settings }: Change,
  context: PolicyContext,
  request: AmendRequest,
): (source: Source) => Promise<Revised> {
  const known = new Map<string, Pick<Revised, 'content' | 'rules' | 'isChanged'>>();
  return async (source) => {
    const { record } = source;
    let revised = known.get(record.policyUrn);
    if (!revised) {
      requireAirport(caller, 'policies:write', context.airport);
      const base = isWider(record, context) ? copyFor(context, record.content) : record.content;
      const content = await revise(base, request, settings);
      const rules = hashOf({ ...content, tiers: [] });
      revised = { content, rules, isChanged: rules !== hashOf({ ...base, tiers: [] }) };
      known.set(record.policyUrn, revised);
    }
    return { ...source, ...revised };
  };
}

function copyFor(context: PolicyContext, content: PolicyContent): PolicyContent {
  const place = content.context.airport === undefined ? context.airport : context.airline;
  const name = `${content.name} (${place})`;
  return { ...content, context, name: name.length > LONGEST_NAME ? content.name : name };
}

function tooMany(): Problem {
  return new Problem(
    'TOO_LARGE',
    `The amendment is over the limit of ${MOST_VERSIONS.toLocaleString('en')} new versions. Select fewer, by country or by tier.`,
  );
}

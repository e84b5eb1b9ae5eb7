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
import { isLastingFromNow } from '../../policies/lifecycle/window.js';
import { levelOf } from '../../rules/hotels/match.js';
import { contextKey } from '../../rules/hotels/slots.js';
import { revise } from './revise.js';
import { readCandidates, selectContexts } from './select.js';
import { sourcesDuring, sourcesInTimetable, type Source } from './sources.js';

/** As many as an import takes. */
const MOST_VERSIONS = 1000;
const LONGEST_NAME = 200;

export interface PlannedVersion extends ActivationWindow, Pick<Source, 'place'> {
  basedOn: PolicyRecord;
  content: PolicyContent;
}

export interface AmendmentPlan {
  /** Each context's versions, with its slots as they are now. */
  contexts: { slots: ContextSlots; versions: PlannedVersion[] }[];
  /** Every version that was selected, also those that stay as they are. */
  selected: PolicyRecord[];
}

/** A source with its revised rules. `rules` is their hash, which leaves the tiers aside. */
interface Revised extends Source {
  content: PolicyContent;
  rules: string;
  isChanged: boolean;
}

export async function planAmendment(
  change: Change,
  request: AmendRequest,
  window: ActivationWindow,
): Promise<AmendmentPlan> {
  const contexts = await selectContexts(change, request.where);
  const plan: AmendmentPlan = { contexts: [], selected: [] };
  const copiedSlots = new Set<string>();
  let count = 0;
  for (const candidates of await readCandidates(change, contexts)) {
    const [slots] = candidates;
    const sources = sourcesOf(candidates, request, window, change.at);
    if (!slots || sources.length === 0) continue;
    requireAirport(change.caller, 'policies:write', slots.context.airport);

    const needed: Revised[] = [];
    for (const source of await reviseAll(change, slots.context, sources, request)) {
      const slot = `${slots.context.airport} ${source.tier}`;
      const isCopy = isWider(source.record, slots.context);
      // An airline's wider policy needs its copy even unchanged, or the airport's copy would hide it.
      const wouldBeHidden = isCopy && slots.context.airline !== undefined && copiedSlots.has(slot);
      if (!source.isChanged && !wouldBeHidden) continue;
      if (isCopy && slots.context.airline === undefined) copiedSlots.add(slot);
      needed.push(source);
    }
    const versions = toVersions(joinStretches(needed));
    plan.selected.push(...sources.map(({ record }) => record));
    if (versions.length > 0) plan.contexts.push({ slots, versions });
    count += versions.length;
    if (count > MOST_VERSIONS) throw tooMany();
  }
  const distinct = new Map(plan.selected.map((record) => [record.policyUrn, record]));
  return { ...plan, selected: [...distinct.values()] };
}

function sourcesOf(
  candidates: ContextSlots[],
  { where }: AmendRequest,
  window: ActivationWindow,
  now: string,
): Source[] {
  const [own] = candidates;
  if (!own) return [];
  const { context } = own;
  const isInherited = ({ record }: Source): boolean => {
    const source = record.content.context;
    if (levelOf(source) === levelOf(context)) return false;
    // Unless the amendment names the airline, its cases follow the airport's own copy.
    return context.airline === undefined || (where.airline ?? source.airline) !== undefined;
  };
  return ENUMS.Tier.filter((tier) => where.tiers?.includes(tier) ?? true).flatMap((tier) => [
    ...(isLastingFromNow(window, now)
      ? sourcesInTimetable(own, tier, now)
      : sourcesDuring([own], tier, window)),
    ...(where.inherited ? sourcesDuring(candidates, tier, window).filter(isInherited) : []),
  ]);
}

function isWider({ content }: PolicyRecord, context: PolicyContext): boolean {
  return contextKey(content.context) !== contextKey(context);
}

async function reviseAll(
  { settings }: Change,
  context: PolicyContext,
  sources: Source[],
  request: AmendRequest,
): Promise<Revised[]> {
  const known = new Map<string, Omit<Revised, keyof Source>>();
  const all: Revised[] = [];
  for (const source of sources) {
    const { record } = source;
    let revised = known.get(record.policyUrn);
    if (!revised) {
      const base = isWider(record, context) ? copyFor(context, record.content) : record.content;
      const content = await revise(base, request, settings);
      const rules = hashOf({ ...content, tiers: [] });
      revised = { content, rules, isChanged: rules !== hashOf({ ...base, tiers: [] }) };
      known.set(record.policyUrn, revised);
    }
    all.push({ ...source, ...revised });
  }
  return all;
}

function copyFor(context: PolicyContext, content: PolicyContent): PolicyContent {
  const place = content.context.airport === undefined ? context.airport : context.airline;
  const name = `${content.name} (${place})`;
  return { ...content, context, name: name.length > LONGEST_NAME ? content.name : name };
}

/** Stretches that follow each other in one slot, and come to the same rules, are one. */
function joinStretches(sources: Revised[]): Revised[] {
  const joined: Revised[] = [];
  for (const source of sources) {
    const last = joined.at(-1);
    const continues =
      last?.tier === source.tier &&
      last.until === source.from &&
      last.rules === source.rules &&
      (last.place ?? source.place) === undefined;
    if (continues) last.until = source.until;
    else joined.push({ ...source });
  }
  return joined;
}

/** The tiers that have the same source for the same time share a version. */
function toVersions(sources: Revised[]): PlannedVersion[] {
  const versions = new Map<string, PlannedVersion>();
  for (const { record, content, tier, from, until, place } of sources) {
    const key = JSON.stringify([record.policyUrn, from, until, place]);
    const tiers = [...(versions.get(key)?.content.tiers ?? []), tier];
    versions.set(key, { basedOn: record, content: { ...content, tiers }, from, until, place });
  }
  return [...versions.values()];
}

function tooMany(): Problem {
  return new Problem(
    'TOO_LARGE',
    `The amendment is over the limit of ${MOST_VERSIONS.toLocaleString('en')} new versions. Select fewer, by country or by tier.`,
  );
}

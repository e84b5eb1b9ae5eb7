/** Makes as few versions as it can of the revised sources. */
import type { ActivationWindow, PolicyContent } from '../../base/generated/types.js';
import type { ContextSlots, PolicyRecord } from '../../policies/lifecycle/collections.js';
import { windowsOf } from '../../rules/hotels/timetable.js';
import type { Source } from './sources.js';

/** A source with its revised rules. `rules` is their hash, which leaves the tiers aside. */
export interface Revised extends Source {
  content: PolicyContent;
  rules: string;
  isChanged: boolean;
  /** The new version says the same as its source for longer, so the source's window is needless. */
  prolongs?: boolean;
}

export interface PlannedVersion extends ActivationWindow, Pick<Revised, 'relation' | 'prolongs'> {
  basedOn: PolicyRecord;
  content: PolicyContent;
}

/** One plain window for a slot, where an amendment from now until a time makes the same of all its sources. */
export function asOneWindow(
  slots: ContextSlots,
  sources: Revised[],
  { from, until }: ActivationWindow,
): Revised | undefined {
  const [governing] = sources;
  if (!governing || until === null || !sources.some(({ isChanged }) => isChanged)) return undefined;
  // A window that begins later would lie over a plain one.
  const fits = (source: Revised): boolean =>
    source.rules === governing.rules &&
    windowsOf(slots, source.record.policyUrn).every(({ hasBegun }) => hasBegun);
  if (!sources.every(fits)) return undefined;

  const [window, ...others] = windowsOf(slots, governing.record.policyUrn);
  const prolongs = !governing.isChanged && window !== undefined;
  if (prolongs && (others.length > 0 || window.until === null || window.until >= until))
    return undefined;
  return { ...governing, from, until, relation: undefined, isChanged: true, prolongs };
}

/** Plain windows that follow each other in one slot, and come to the same rules, are one. */
export function joinStretches(sources: Revised[]): Revised[] {
  const joined: Revised[] = [];
  for (const source of sources) {
    const last = joined.at(-1);
    const continues =
      last?.until === source.from &&
      last.rules === source.rules &&
      (last.relation ?? source.relation) === undefined;
    if (continues) last.until = source.until;
    else joined.push({ ...source });
  }
  return joined;
}

/** The tiers that have the same source for the same time share a version. */
export function toVersions(sources: Revised[]): PlannedVersion[] {
  const versions = new Map<string, PlannedVersion>();
  for (const { record, content, tier, from, until, relation, prolongs } of sources) {
    const place = { from, until, relation, prolongs };
    const key = JSON.stringify([record.policyUrn, place]);
    const tiers = [...(versions.get(key)?.content.tiers ?? []), tier];
    versions.set(key, { basedOn: record, content: { ...content, tiers }, ...place });
  }
  return [...versions.values()];
}

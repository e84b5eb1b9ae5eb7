/** Reads and changes sheets of counters. A sheet is one document until it outgrows that. */
import { hash } from 'node:crypto';
import { groupBy } from '../../base/support/group-by.js';
import { addFigures, isZero } from '../../cases/tallies/figures.js';
import { put, type Write } from '../../platform/store/encoding.js';
import type { Snapshot, TenantStore } from '../../platform/store/store.js';
import { pageKey, type Counter, type Sheet, type SheetPage } from './collections.js';

/** Far below a document's limit, because a page is written whole for a change to one counter. */
const LARGEST_PAGE_CHARACTERS = 100_000;
const DIGITS = Array.from({ length: 16 }, (_, digit) => digit.toString(16));

/** Counters by their identity. */
export type Counters = Map<string, Counter>;

/** No two counters share one: a hotel has no rule, and no other group or airport has a space. */
function idOf({ airport, group, customRule }: Counter): string {
  return `${airport} ${group ?? ''} ${customRule ?? ''}`;
}

/** Adds a counter to the one with its identity. */
export function addCounter(counters: Counters, counter: Counter, id = idOf(counter)): void {
  const sum = counters.get(id);
  if (!sum) {
    counters.set(id, { ...counter, figures: { ...counter.figures } });
    return;
  }
  addFigures(sum.figures, counter.figures);
  if (counter.name !== undefined) sum.name = counter.name;
}

/** Reads all counters of some sheets as they were at one moment. */
export async function readSheets(
  store: TenantStore,
  sheets: readonly Sheet[],
): Promise<(Sheet & { counters: Counter[] })[]> {
  // Where a page turns out to be split, all are read again. A case that is moving from one page to
  // another could otherwise show on both, or on neither.
  let wanted = sheets.map((sheet) => ({ sheet, prefix: '' }));
  for (;;) {
    const found = await store.get(wanted.map(({ sheet, prefix }) => pageKey(sheet, prefix)));
    const next = wanted.flatMap(({ sheet, prefix }, index) =>
      found[index]?.value?.counters === 'split'
        ? DIGITS.map((digit) => ({ sheet, prefix: prefix + digit }))
        : { sheet, prefix },
    );
    if (next.length === wanted.length) {
      return found.flatMap(({ value: page }) =>
        page && page.counters !== 'split' ? { ...page, counters: page.counters } : [],
      );
    }
    wanted = next;
  }
}

/** What is to be added to one page, or to those below it. */
export interface Addition {
  sheet: Sheet;
  prefix: string;
  counters: Counters;
}

/** The writes that add counters to their sheets, each on condition that its page is still as it was read. */
export async function addToSheets(
  store: TenantStore,
  additions: readonly Addition[],
): Promise<Write[]> {
  if (additions.length === 0) return [];
  const found: Snapshot<SheetPage>[] = await store.get(
    additions.map(({ sheet, prefix }) => pageKey(sheet, prefix)),
  );
  const writes: Write[] = [];
  const deeper: Addition[] = [];
  for (const [index, addition] of additions.entries()) {
    const stored = found[index]?.value?.counters ?? [];
    if (stored === 'split') {
      deeper.push(...divide(addition));
      continue;
    }
    const counters: Counters = new Map(stored.map((counter) => [idOf(counter), counter]));
    for (const [id, counter] of addition.counters) addCounter(counters, counter, id);
    writes.push(...pageWrites({ ...addition, counters }, found[index]?.version));
  }
  return [...writes, ...(await addToSheets(store, deeper))];
}

/** The pages below a newly split one need no condition, since its own holds for them. */
function pageWrites(page: Addition, ifVersion?: string | null): Write[] {
  const { sheet, prefix } = page;
  const write = (counters: SheetPage['counters']): Write =>
    put(pageKey(sheet, prefix), { ...sheet, prefix, counters }, { ifVersion });
  const counters = [...page.counters.values()].filter(({ figures }) => !isZero(figures));
  const whole = write(counters);
  const fits = (whole.document?.body.length ?? 0) <= LARGEST_PAGE_CHARACTERS;
  if (fits || counters.length === 1) return [whole];
  return [write('split'), ...divide(page).flatMap((part) => pageWrites(part))];
}

function divide({ sheet, prefix, counters }: Addition): Addition[] {
  const parts = groupBy(counters, ([id]) => hash('sha256', id).slice(0, prefix.length + 1));
  return [...parts].map(([longer, part]) => ({ sheet, prefix: longer, counters: new Map(part) }));
}

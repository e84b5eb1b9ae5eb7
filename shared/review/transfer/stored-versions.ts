import type { Change } from '../../platform/changes/change.js';
import type { FilePolicy } from '../../formats/files/policy-file.js';
import {
  policies,
  versionCounterKey,
  type PolicyRecord,
} from '../../policies/lifecycle/collections.js';
import { readSlots } from '../../policies/lifecycle/staging.js';
import { tiersPlaced, type TimedSlots } from '../../rules/hotels/timetable.js';
import { localCurrency } from '../../base/reference/currencies.js';
import type { TenantStore } from '../../platform/store/store.js';
import { hashOf } from '../../base/support/hash.js';
import { chunk } from '../../base/support/objects.js';

const ROWS_PER_READ = 500;
/** As many as Firestore takes in one query. */
const HASHES_PER_QUERY = 30;
/** Twice the largest file. */
const RECENT_VERSIONS = 2000;

/** The versions that have the content of one of a file's policies already. */
export class StoredVersions {
  private readonly byHash = new Map<string, PolicyRecord[]>();
  private readonly wanted: Set<string>;

  private constructor(private readonly hashes: Map<FilePolicy, string[]>) {
    this.wanted = new Set([...hashes.values()].flat());
  }

  /** Looks where it is cheapest first: a large file would otherwise take dozens of queries. */
  static async read(change: Change, file: FilePolicy[]): Promise<StoredVersions> {
    const { store } = change.context;
    const versions = new StoredVersions(new Map(file.map((one) => [one, hashesOf(one)])));
    const withHistory: FilePolicy[] = [];
    for (const policy of file) {
      const { context } = policy.content;
      for (const holder of (await readSlots(change, context)).policies) versions.add(holder);
      if (await change.read(versionCounterKey(policy.content))) withHistory.push(policy);
    }

    const isMany = versions.missing(withHistory).length > HASHES_PER_QUERY;
    const hasSeenAll = isMany && (await versions.addRecent(store));
    if (!hasSeenAll) await versions.addByHash(store, versions.missing(withHistory));
    return versions;
  }

  add(record: PolicyRecord): void {
    if (!this.wanted.has(record.hash)) return;
    this.byHash.set(record.hash, [...(this.byHash.get(record.hash) ?? []), record]);
  }

  /**
   * Finds the stored version that a file's policy equals. Of several, the one that holds most of
   * the claimed slots, else a draft, else the newest.
   */
  find(policy: FilePolicy, slots: TimedSlots): PolicyRecord | undefined {
    const fit = ({ policyUrn, status }: PolicyRecord): number => {
      const held = tiersPlaced(slots, policyUrn);
      if (held.length === 0) return status === 'DRAFT' ? 1 : 0;
      return 2 + held.filter((tier) => policy.claimedTiers.includes(tier)).length;
    };
    const newestFirst = this.hashes.get(policy)?.flatMap((hash) => this.byHash.get(hash) ?? []);
    return newestFirst?.sort((a, b) => fit(b) - fit(a))[0];
  }

  private missing(file: FilePolicy[]): string[] {
    return file
      .map((policy) => this.hashes.get(policy) ?? [])
      .filter((hashes) => !hashes.some((hash) => this.byHash.has(hash)))
      .flat();
  }

  /** Says whether those were all that the tenant has. */
  private async addRecent(store: TenantStore): Promise<boolean> {
    let seen = 0;
    for await (const rows of store.scan(policies, { limit: ROWS_PER_READ })) {
      for (const { value } of rows) this.add(value);
      seen += rows.length;
      if (seen > RECENT_VERSIONS) return false;
    }
    return true;
  }

  /** One content can be stored any number of times, so only its newest versions are read. */
  private async addByHash(store: TenantStore, hashes: string[]): Promise<void> {
    for (let hash of chunk(hashes, HASHES_PER_QUERY)) {
      while (hash.length > 0) {
        const rows = await store.page(policies, { where: { hash }, limit: ROWS_PER_READ });
        for (const { value } of rows) this.add(value);
        const found = new Set(rows.map(({ value }) => value.hash));
        hash = rows.length < ROWS_PER_READ ? [] : hash.filter((one) => !found.has(one));
      }
    }
  }
}

/** A policy that was stored before the tenant had a defaultCurrency, or its airport was known, is still the same policy. */
function hashesOf({ content, statesCurrency }: FilePolicy): string[] {
  const { currency, ...withoutCurrency } = content;
  const mayHaveBeenUnknown =
    content.airportLocation !== undefined || localCurrency(content.context) === undefined;
  const mayLackCurrency = currency !== undefined && !statesCurrency && mayHaveBeenUnknown;
  return mayLackCurrency ? [hashOf(content), hashOf(withoutCurrency)] : [hashOf(content)];
}

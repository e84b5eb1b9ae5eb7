import type { Caller } from '../identity/caller.js';
import type { Actor, ChangeRecord, Settings } from '../../base/generated/types.js';
import type { Context } from '../runtime/context.js';
import type { Key } from '../store/collection.js';
import { put, remove, type Write } from '../store/encoding.js';
import type { Snapshot } from '../store/store.js';
import { invalid } from '../../base/support/problem.js';

/** What a use case says about one event. Who, when and why come from the request. */
export interface ChangeEvent extends Omit<ChangeRecord, 'actor' | 'ip' | 'reason' | 'at'> {
  /** Only where the caller did not act, or is an agent under another chain than the one that lets it write. */
  actor?: Actor;
  /** Only for what happened by itself, and is written down in the course of this change. */
  ip?: null;
  reason?: string | null;
}

/**
 * One attempt at a change. It collects writes and events for a single commit, and its reads see
 * its own writes, so that steps can be composed: an import creates and activates with the same
 * code as the single routes.
 */
export class Change {
  readonly events: ChangeEvent[] = [];
  /** Whether the answer must wait until every instance's cache has seen the current state. */
  awaitsReaders = false;

  private readonly snapshots = new Map<string, Snapshot<unknown>>();
  private staged = new Map<string, { key: Key<unknown>; value: unknown }>();

  constructor(
    readonly context: Context,
    readonly settings: Settings,
    /** Later than every earlier change of its era. */
    readonly at: string,
    /** For `inEra`, where documents must stay in the order of their changes. */
    readonly era = 0,
  ) {}

  get caller(): Caller {
    return this.context.caller;
  }

  /** Reads in one batch what later calls of `read` will ask for. */
  async prefetch(keys: readonly Key<unknown>[]): Promise<void> {
    const unread = keys.filter(({ path }) => !this.snapshots.has(path) && !this.staged.has(path));
    const distinct = [...new Map(unread.map((key) => [key.path, key])).values()];
    const snapshots = await this.context.store.get(distinct);
    for (const [index, snapshot] of snapshots.entries()) {
      this.snapshots.set(distinct[index]?.path ?? '', snapshot);
    }
  }

  async read<Value>(key: Key<Value>): Promise<Value | undefined> {
    await this.prefetch([key]);
    return (this.staged.get(key.path) ?? this.snapshots.get(key.path))?.value as Value | undefined;
  }

  put<Value>(key: Key<Value>, value: NoInfer<Value>): void {
    this.staged.set(key.path, { key, value });
  }

  remove(key: Key<unknown>): void {
    this.staged.set(key.path, { key, value: undefined });
  }

  /** Adds an event, which becomes a message on policy-events and one audit entry. */
  record(event: ChangeEvent): void {
    this.events.push(event);
  }

  /** Runs one step of several. If it throws, what it staged and recorded is taken back. */
  async tentatively<Result>(step: () => Promise<Result>): Promise<Result> {
    const [staged, eventCount] = [new Map(this.staged), this.events.length];
    try {
      return await step();
    } catch (error) {
      this.staged = staged;
      this.events.length = eventCount;
      throw error;
    }
  }

  /** Refuses a change that has no reason. `subject` starts the sentence "... needs a reason". */
  requireReason(subject: string): void {
    if (this.context.reason !== undefined) return;
    throw invalid([
      {
        pointer: '/reason',
        message: `${subject} needs a reason. Send it in the body or the query.`,
      },
    ]);
  }

  /** A document that was read is written only if it is still as it was read. */
  writes(): Write[] {
    return [...this.staged.values()].map(({ key, value }) => {
      const condition = { ifVersion: this.snapshots.get(key.path)?.version };
      return value === undefined ? remove(key, condition) : put(key, value, condition);
    });
  }
}

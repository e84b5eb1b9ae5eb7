/** Facts that are not known. Most never matter, so one is put into words only when a rule needs it. */
import type { DecisionReason, Hotel } from '../../base/generated/types.js';
import { quote } from '../../base/support/words.js';

/** Far above any real rate or distance, and low enough that no product of it overflows. */
export const LARGEST_AMOUNT = 1e12;
/** What feeds and spreadsheets put where they have no value. */
const NO_VALUE = /^([-–—?\s]*|#?N\/A|NULL|NAN|UNDEFINED|UNKNOWN|TBD)$/i;

export function isBetween(value: unknown, least: number, most: number): value is number {
  return typeof value === 'number' && value >= least && value <= most;
}

export function isUsableText(value: unknown): value is string {
  return typeof value === 'string' && !NO_VALUE.test(value);
}

/** Whether a list names a code. That is known also where others of its items cannot be read. */
export function listIncludes(list: unknown, code: string): boolean {
  return Array.isArray(list) && list.includes(code);
}

/** Whether every item can be read. Only of such a list is it known what it lacks. */
export function isReadableList(list: unknown): list is string[] {
  return Array.isArray(list) && list.every(isUsableText);
}

export abstract class UnknownFact {
  abstract explain(): DecisionReason;

  /** Whether nothing was said of it, as against something that cannot be used. */
  get isAbsent(): boolean {
    return false;
  }
}

export type Fact<Value> = Value | UnknownFact;

export class MissingFact extends UnknownFact {
  constructor(
    /** One of a hotel's or, for a custom rule, a path such as `attributes.floor`. */
    private readonly field: string,
    private readonly given: unknown,
    /** Completes "Send ...". */
    private readonly wanted: string,
  ) {
    super();
  }

  override get isAbsent(): boolean {
    return this.given === undefined || this.given === null;
  }

  explain(): DecisionReason {
    const { field, given, wanted } = this;
    const found = this.isAbsent ? 'is missing' : `is ${quote(given)}, which cannot be used`;
    return { code: 'MISSING_DATA', message: `${field} ${found}. Send ${wanted}.`, field };
  }
}

/** A field for which the hotel has a key that may, or may not, mean the same. */
export class MisnamedFact extends UnknownFact {
  constructor(
    private readonly field: keyof Hotel,
    private readonly key: string,
    private readonly given: unknown,
  ) {
    super();
  }

  explain(): DecisionReason {
    const { field, key, given } = this;
    const message = `${quote(key)} is ${quote(given)}, and may mean ${field}. Send the right value under ${field} alone.`;
    return { code: 'MISSING_DATA', message, field };
  }
}

/** Something that a vendor's responses leave out, or say in a way that cannot be read. */
export class UnstatedFact extends UnknownFact {
  constructor(
    private readonly field: keyof Hotel | undefined,
    private readonly message: string,
  ) {
    super();
  }

  override get isAbsent(): boolean {
    return true;
  }

  explain(): DecisionReason {
    return { code: 'MISSING_DATA', message: this.message, field: this.field };
  }
}

export class MissingExchangeRate extends UnknownFact {
  constructor(
    private readonly from: string,
    private readonly to: string | undefined,
  ) {
    super();
  }

  explain(): DecisionReason {
    const { from, to } = this;
    const message = `The rate is in ${from}, and the cap in ${to ?? 'another currency'}. Send fxRates.${from}, or keep a rate in the settings.`;
    return { code: 'CURRENCY_MISMATCH', message, limit: to, actual: from };
  }
}

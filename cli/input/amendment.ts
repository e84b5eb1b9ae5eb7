/** The command line's ways of saying what an amendment changes. */
import { InvalidArgumentError } from 'commander';
import type { Adjustment, PolicyPatch } from '../../shared/base/generated/types.js';
import { isRecord, mergePatch } from '../../shared/base/support/objects.js';

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const ADJUSTMENT = new RegExp(
  String.raw`^(?:constraints\.)?(?<field>\w+)(?:=(?<change>[+-]${NUMBER})(?<percent>%)?|>=(?<least>${NUMBER}))$`,
);

/** Collects `--set constraints.maxNightlyRate=160`. A value is JSON, or else a text. */
export function settings(text: string, earlier: PolicyPatch = {}): PolicyPatch {
  const [, path, value] = /^\s*(\w+(?:\.\w+)*)\s*=(.+)$/s.exec(text) ?? [];
  if (path === undefined || value === undefined) {
    throw new InvalidArgumentError('It must be like constraints.maxNightlyRate=160.');
  }
  if (/^\s*[+-]\d/.test(value) && !path.startsWith('airportLocation.')) {
    throw new InvalidArgumentError('For a relative change, use --adjust.');
  }
  const patch = path
    .split('.')
    .reduceRight<unknown>((inner, field) => ({ [field]: inner }), jsonOrText(value));
  const merged = mergePatch(earlier, patch);
  return isRecord(merged) ? merged : earlier;
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Collects `--adjust maxNightlyRate=+20%`, `maxDistanceKm=+5` and `maxNightlyRate>=160`. */
export function adjustments(
  text: string,
  earlier: Record<string, Adjustment> = {},
): Record<string, Adjustment> {
  const { field, change, percent, least } = ADJUSTMENT.exec(text.replaceAll(' ', ''))?.groups ?? {};
  if (field === undefined) {
    throw new InvalidArgumentError(
      "It must be like maxNightlyRate=+20%, maxDistanceKm=-5 or 'maxNightlyRate>=160'.",
    );
  }
  if (Object.hasOwn(earlier, field)) throw new InvalidArgumentError(`${field} is adjusted twice.`);
  if (least !== undefined) return { ...earlier, [field]: { atLeast: Number(least) } };
  return { ...earlier, [field]: percent ? { percent: Number(change) } : { by: Number(change) } };
}

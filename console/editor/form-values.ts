import type { CustomRule, PolicyFields, PolicyInput } from '../../shared/client/index.js';
import { DEFAULTS } from '../../shared/base/generated/constants.js';
import { mergePatch } from '../../shared/base/support/objects.js';
import { invalid } from '../../shared/base/support/problem.js';
import { messageOf } from '../../shared/base/support/words.js';
import { joinList, splitList } from '../format/lists.js';
import { readTypedNumber } from '../format/typed-numbers.js';
import { FIELD_PATHS, FIELDS, valueAt, type FieldPath } from '../policies/fields.js';

export type FormValue = string | boolean | string[];

/** Custom rules have an editor of their own. */
export type PlainFieldPath = Exclude<FieldPath, 'customRules'>;

/** Each field as it was typed, so that a value which is refused can still be corrected. */
export type FormValues = Record<PlainFieldPath, FormValue> & { customRules?: CustomRule[] };

const RATE_CAP = 'constraints.maxNightlyRate';

export function toFormValues(policy: PolicyFields): FormValues {
  const filled = { ...DEFAULTS.PolicyFields, ...policy };
  const entries = FIELD_PATHS.map((path) => [path, toFormValue(path, valueAt(filled, path))]);
  return Object.fromEntries(entries) as FormValues;
}

function toFormValue(path: FieldPath, value: unknown): unknown {
  // A fourth decimal tells a cap such as 45.125 KWD from one in thousands.
  if (path === RATE_CAP && typeof value === 'number')
    return String(value).replace(/\.\d{3}$/, '$&0');
  switch (FIELDS[path].kind) {
    case 'flag':
      return value === true;
    case 'choices':
    case 'rules':
      return value ?? [];
    case 'ids':
      return joinList((value ?? []) as string[]);
    case 'tests':
      return value === undefined ? '' : JSON.stringify(value, null, 2);
    default:
      return (value as string | number | undefined)?.toString() ?? '';
  }
}

/** Numbers but the cap stay text: the service reads them, and names what is wrong with one. */
export function toPolicyInput(values: FormValues): PolicyInput {
  // With all three of these, a promotion replaces the draft, so that an emptied field is removed.
  let policy: unknown = { name: '', context: {}, tiers: [] };
  for (const path of FIELD_PATHS) {
    const value = fromFormValue(path, values[path]);
    if (value === '' || (Array.isArray(value) && value.length === 0)) continue;
    const patch = path.split('.').reduceRight((inner, step) => ({ [step]: inner }), value);
    policy = mergePatch(policy, patch);
  }
  return policy as PolicyInput;
}

function fromFormValue(path: FieldPath, value: FormValues[FieldPath] = []): unknown {
  if (typeof value !== 'string') return value;
  const { kind } = FIELDS[path];
  if (kind === 'ids') return splitList(value);
  const text = value.trim();
  if (path === RATE_CAP) return readCap(text);
  return kind === 'tests' && text !== '' ? parseTests(text) : text;
}

/** A cap is the one number that people write with a mark between thousands. */
function readCap(text: string): number | string {
  const { value, error } = readTypedNumber(text);
  if (error !== undefined) throw invalid([{ pointer: pointerOf(RATE_CAP), message: error }]);
  return value ?? '';
}

function parseTests(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalid([{ pointer: '/tests', message: `This is not JSON: ${messageOf(error)}.` }]);
  }
}

export function pointerOf(path: FieldPath): string {
  return `/${path.replaceAll('.', '/')}`;
}

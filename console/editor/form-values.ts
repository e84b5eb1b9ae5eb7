import type { CustomRule, PolicyFields, PolicyInput } from '../../shared/client/index.js';
import { DEFAULTS } from '../../shared/base/generated/constants.js';
import { mergePatch } from '../../shared/base/support/objects.js';
import { invalid } from '../../shared/base/support/problem.js';
import { messageOf } from '../../shared/base/support/words.js';
import { joinList, splitList } from '../format/lists.js';
import { FIELD_PATHS, FIELDS, valueAt, type FieldPath } from '../policies/fields.js';

export type FormValue = string | boolean | string[];

/** Custom rules have an editor of their own. */
export type PlainFieldPath = Exclude<FieldPath, 'customRules'>;

/** Each field as it was typed, so that a value which is refused can still be corrected. */
export type FormValues = Record<PlainFieldPath, FormValue> & { customRules?: CustomRule[] };

export function toFormValues(policy: PolicyFields): FormValues {
  const filled = { ...DEFAULTS.PolicyFields, ...policy };
  const entries = FIELD_PATHS.map((path) => [path, toFormValue(path, valueAt(filled, path))]);
  return Object.fromEntries(entries) as FormValues;
}

function toFormValue(path: FieldPath, value: unknown): unknown {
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

/** Numbers stay text: the service reads them, and names what is wrong with one. */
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
  return kind === 'tests' && text !== '' ? parseTests(text) : text;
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

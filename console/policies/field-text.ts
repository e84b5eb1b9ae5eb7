import type { Tier } from '../../shared/client/index.js';
import { isRecord } from '../../shared/base/support/objects.js';
import { listInWords } from '../../shared/base/support/words.js';
import { ruleOfField } from '../../shared/rules/hotels/custom/rule-field.js';
import { optionName, tierNames } from '../format/names.js';
import { counted, formatNumber } from '../format/numbers.js';
import { FIELDS, isFieldPath, type FieldSpec } from './fields.js';

const RATE_CAP = 'constraints.maxNightlyRate';
const MOST_IDS_SHOWN = 30;

/** A path that is no field of a policy, as in the audit trail, is spelt out from its name. */
export function fieldLabel(path: string): string {
  if (isFieldPath(path)) return FIELDS[path].label;
  const rule = ruleOfField(path);
  if (rule !== undefined) return `Rule “${rule}”`;
  const words = path.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1).replaceAll('.', ': ');
}

/** A field's value as people read it; undefined where it is not set. */
export function fieldText(path: string, value: unknown, currency?: string): string | undefined {
  if (value === undefined || value === null) return undefined;
  const spec = isFieldPath(path) ? FIELDS[path] : undefined;
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'string') return spec?.kind === 'choice' ? optionName(value) : value;
  if (typeof value === 'number') {
    const unit = path === RATE_CAP ? currency : spec?.kind === 'number' && spec.unit;
    return unit ? `${formatNumber(value)} ${unit}` : formatNumber(value);
  }
  if (Array.isArray(value)) return listText(path, value, spec);
  return Object.entries(value)
    .map(([name, part]) => `${name} ${fieldText(name, part) ?? 'not set'}`)
    .join(', ');
}

function listText(path: string, items: unknown[], spec: FieldSpec | undefined): string {
  if (items.length === 0) return 'None';
  if (spec?.kind === 'tests') return counted(items.length, 'test');
  if (items.some(isRecord)) return JSON.stringify(items);
  const texts = items.map(String);
  if (path === 'tiers' || path === 'activeTiers') return tierNames(texts as Tier[]);
  if (spec?.kind === 'choices') return texts.map(optionName).join(', ');
  return texts.length > MOST_IDS_SHOWN
    ? listInWords(texts, 'and', MOST_IDS_SHOWN)
    : texts.join(', ');
}

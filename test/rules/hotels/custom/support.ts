import { loadCustomRules } from '../../../../shared/rules/hotels/custom/load.js';
import { decide } from '../../../../shared/rules/hotels/decide.js';
import { acceptPolicy } from '../../../../shared/rules/hotels/normalise.js';
import { requestWith } from '../rulings.js';

export type Written = string | { require: string; when?: string };

export function rulesFrom(...written: Written[]) {
  return written.map((rule, index) => ({
    name: `rule ${index}`,
    message: 'No.',
    ...(typeof rule === 'string' ? { require: rule } : rule),
  }));
}

/** A policy as it is saved, ready to judge. */
export async function savedPolicy(fields: object) {
  const input = { name: 'Madrid', context: { airport: 'MAD' }, tiers: ['ECONOMY'], ...fields };
  const policy = await acceptPolicy(input, { defaultCurrency: null });
  await loadCustomRules(policy);
  return policy;
}

export async function rulingBy(rules: Written[], request: object, fields: object = {}) {
  const policy = await savedPolicy({ customRules: rulesFrom(...rules), ...fields });
  return decide(policy, requestWith(request));
}

export async function judge(rule: Written, hotel: object, request: object = {}) {
  return (await rulingBy([rule], { hotels: [{ id: 'h', ...hotel }], ...request })).hotels[0]!;
}

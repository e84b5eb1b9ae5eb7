import { DEFAULTS } from '../../base/generated/constants.js';
import type { EvaluateRequest, Fault } from '../../base/generated/types.js';
import { canonicalJson } from '../../base/support/hash.js';
import { isRecord, withoutUndefined } from '../../base/support/objects.js';
import { invalid } from '../../base/support/problem.js';
import { quote } from '../../base/support/words.js';
import { toPointer } from '../../base/validation/pointer.js';
import { MOST_FAULTS } from '../../base/validation/tidy.js';
import { inspect } from '../../base/validation/validate.js';
import { readHotels } from './request-hotels.js';

/**
 * Reads an evaluate request as it was sent. Gives its one normal form, or throws every fault as a
 * VALIDATION_FAILED problem.
 */
export function readEvaluateRequest(input: unknown): EvaluateRequest {
  if (!isRecord(input)) throw invalid(inspect('EvaluateRequest', input).faults);

  const rates = readFxRates(input.fxRates);
  const offers = Array.isArray(input.hotels) ? readHotels(input.hotels) : undefined;
  const { value, faults } = inspect('EvaluateRequest', {
    ...input,
    fxRates: rates.fxRates,
    ...(offers && { hotels: [] }),
  });
  const request = value as EvaluateRequest;
  faults.push(...rates.faults, ...(offers?.faults ?? []));
  if (!(request.hotels ?? request.sources ?? request.vendorHotels ?? request.demand)) {
    const message = "Send hotels, demand or both. Vendors' responses in sources count as hotels.";
    faults.push({ pointer: '/hotels', message });
  }
  if (faults.length > 0) throw invalid(faults);

  const { demand, dryRun } = request;
  return withoutUndefined({
    ...request,
    hotels: offers?.hotels,
    demand: demand && { ...DEFAULTS.Demand, ...demand },
    dryRun: dryRun === true ? dryRun : undefined,
  });
}

/** Writes a request in its normal form as RFC 8785 JSON. */
export function canonicalRequest(request: EvaluateRequest): string {
  // Hotels are read with their keys in order, which makes the native serialiser canonical. Attributes
  // may have keys such as "9" and "10", which JavaScript orders as numbers.
  const areHotelsInOrder = request.hotels?.every(({ attributes }) => attributes === undefined);
  const members = Object.entries(request)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, value]) => {
      const write = name === 'hotels' && areHotelsInOrder ? JSON.stringify : canonicalJson;
      return `"${name}":${write(value)}`;
    });
  return `{${members.join(',')}}`;
}

/** Tidies the keys, which the schema cannot. It leaves the rates to the schema. */
function readFxRates(given: unknown): { fxRates: unknown; faults: Fault[] } {
  if (!isRecord(given)) return { fxRates: given, faults: [] };
  const rates = new Map<string, unknown>();
  const faults: Fault[] = [];
  for (const [key, rate] of Object.entries(given)) {
    if (rate === null) continue;
    const code = key.trim().toUpperCase();
    const fault = (message: string): Fault => ({ pointer: toPointer(['fxRates', key]), message });
    if (!/^[A-Z]{3}$/.test(code)) {
      faults.push(fault(`fxRates takes ISO 4217 codes such as GBP, not ${quote(key)}.`));
    } else if (rates.has(code) && quote(rates.get(code)) !== quote(rate)) {
      faults.push(fault(`fxRates has two rates for ${code}. Send one.`));
    } else {
      rates.set(code, rate);
    }
    if (faults.length === MOST_FAULTS) break;
  }
  return { fxRates: rates.size > 0 ? Object.fromEntries(rates) : undefined, faults };
}

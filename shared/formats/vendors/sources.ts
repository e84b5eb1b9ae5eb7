/** Reads vendors' responses, as they come, into hotels that the rules can judge. */
import { ENUMS } from '../../base/generated/constants.js';
import type {
  CaseWarning,
  EvaluateRequest,
  Fault,
  Vendor,
  VendorHotel,
  VendorSource,
} from '../../base/generated/types.js';
import { invalid } from '../../base/support/problem.js';
import { listInWords, quote } from '../../base/support/words.js';
import { label } from '../../rules/hotels/labels.js';
import { qualifiedId } from '../../rules/hotels/offers/vendor-offer.js';
import { MOST_HOTELS } from '../../rules/hotels/request-hotels.js';
import { amadeus } from './amadeus.js';
import { withAttributes } from './attributes.js';
import { hotelbeds } from './hotelbeds.js';
import { mergeReadings } from './merge.js';
import { ResponseNode, UnreadablePart } from './node.js';
import { warningAt, type ResponseReading, type VendorReader } from './reading.js';

const READERS: Record<Vendor, VendorReader> = { AMADEUS: amadeus, HOTELBEDS: hotelbeds };
/** Far more than a search gives. Past it, a response is refused before any hotel is read. */
const MOST_ENTRIES = 20_000;

/** The vendor whose response some JSON is, where its shape shows that. */
export function vendorOf(json: unknown): Vendor | undefined {
  const response = new ResponseNode(json, []);
  return ENUMS.Vendor.find((vendor) => READERS[vendor].recognises(response));
}

/**
 * Replaces a request's `sources` by the hotels that they hold. One vendor's failure is a warning, as
 * long as something else is left to judge. A response of no known shape is a VALIDATION_FAILED problem.
 */
export function readSources(given: EvaluateRequest): {
  request: EvaluateRequest;
  warnings: CaseWarning[];
} {
  const { sources, ...request } = given;
  if (!sources && !request.vendorHotels) return { request, warnings: [] };

  const { readings, faults, warnings } = readEach(sources ?? []);
  if (faults.length > 0) throw invalid(faults);
  const merged = [...readings].map(([vendor, ofVendor]) => mergeReadings(vendor, ofVendor));
  const found = [...(request.vendorHotels ?? []), ...merged.flatMap(({ hotels }) => hotels)];
  const ownIds = (request.hotels ?? []).map(({ id }) => id);

  const failures = warnings.filter(({ code }) => code === 'VENDOR_ERROR');
  if (failures.length > 0 && readings.size === 0 && ownIds.length + found.length === 0) {
    throw invalid(failures.map(({ pointer = '', message }) => ({ pointer, message })));
  }
  if (ownIds.length + found.length > MOST_HOTELS) {
    const message = `The request has ${(ownIds.length + found.length).toLocaleString('en')} hotels to judge, over the limit of ${MOST_HOTELS.toLocaleString('en')}. Narrow the search, or send the offers too, so that only hotels with one count.`;
    throw invalid([{ pointer: '/sources', message }]);
  }
  const distinct = withDistinctIds(withAttributes(found, sources ?? []), ownIds);
  return {
    request: { ...request, vendorHotels: distinct.hotels },
    warnings: [
      ...warnings,
      ...merged.flatMap((vendor) => vendor.warnings),
      ...distinct.warnings,
      ...mixedDates(found),
    ],
  };
}

function mixedDates(hotels: VendorHotel[]): CaseWarning[] {
  const days = new Set(
    hotels.flatMap(({ rates = [] }) => rates.flatMap(({ checkIn }) => checkIn ?? [])),
  );
  if (days.size < 2) return [];
  const message = `The offers begin on different days (${listInWords([...days].sort())}), and were compared all the same. Send only those for the case's night.`;
  return [{ code: 'MIXED_DATES', message, pointer: '/sources' }];
}

function readEach(sources: readonly VendorSource[]): {
  readings: Map<Vendor, ResponseReading[]>;
  faults: Fault[];
  warnings: CaseWarning[];
} {
  const readings = new Map<Vendor, ResponseReading[]>();
  const [faults, warnings]: [Fault[], CaseWarning[]] = [[], []];
  const pages: Page[] = [];
  for (const [index, { provider, response: body }] of sources.entries()) {
    const response = new ResponseNode(parsedIfText(body), ['sources', index, 'response']);
    const error = READERS[provider].errorIn(response);
    if (error !== undefined) {
      warnings.push(
        warningAt(
          response,
          'VENDOR_ERROR',
          `is an error from ${label(provider)}, and holds no hotel: ${error}`,
        ),
      );
      continue;
    }
    try {
      const reading = readResponse(provider, response);
      readings.set(provider, [...(readings.get(provider) ?? []), reading]);
      pages.push({ provider, response, reading });
      warnings.push(...reading.warnings);
      if (reading.hotels.length === 0) {
        warnings.push(
          warningAt(response, 'EMPTY_RESPONSE', `is empty: ${label(provider)} found no hotel`),
        );
      }
    } catch (fault) {
      if (!(fault instanceof UnreadablePart)) throw fault;
      faults.push({ pointer: fault.pointer, message: fault.message });
    }
  }
  return { readings, faults, warnings: [...warnings, ...missingPages(pages)] };
}

interface Page {
  provider: Vendor;
  response: ResponseNode;
  reading: ResponseReading;
}

/** Responses of one kind that count the same total are taken for pages of one answer. */
function missingPages(pages: Page[]): CaseWarning[] {
  const answers = new Map<string, { first: Page; ids: Set<string> }>();
  for (const page of pages) {
    const { kind, total = 0, hotels } = page.reading;
    if (hotels.length >= total) continue;
    const key = `${page.provider} ${kind} ${total}`;
    const answer = answers.get(key) ?? { first: page, ids: new Set() };
    for (const { vendorId } of hotels) answer.ids.add(vendorId);
    answers.set(key, answer);
  }
  return [...answers.values()].flatMap(({ first: { response, reading }, ids }) => {
    const { total = 0 } = reading;
    if (ids.size >= total) return [];
    return warningAt(
      response,
      'MORE_PAGES',
      `is one page of several, and the sources hold ${ids.size} of ${total} hotels. Send each page as a source`,
    );
  });
}

function readResponse(provider: Vendor, response: ResponseNode): ResponseReading {
  const lists = [response.at('data'), response.at('hotels'), response.at('hotels', 'hotels')];
  const tooLong = lists.find(({ value }) => Array.isArray(value) && value.length > MOST_ENTRIES);
  if (tooLong)
    throw tooLong.fault(`is over the limit of ${MOST_ENTRIES.toLocaleString('en')} hotels`);

  const reading = READERS[provider].read(response);
  if (reading) return reading;
  const other = vendorOf(response.value);
  if (other && other !== provider) {
    throw response.fault(
      `looks like a response of ${label(other)}, not of ${label(provider)}. Correct its provider`,
    );
  }
  throw response.fault(
    `is no response of ${label(provider)} that is known here (${READERS[provider].kinds}). Send the whole body, not ${quote(response.value)}`,
  );
}

/** A body may be passed on as the text in which it came. */
function parsedIfText(body: unknown): unknown {
  try {
    return typeof body === 'string' ? JSON.parse(body) : body;
  } catch {
    return body;
  }
}

/** A verdict names hotels by id, so a vendor's hotel whose id another has too gets its provider in front. */
function withDistinctIds(
  found: VendorHotel[],
  ownIds: string[],
): { hotels: VendorHotel[]; warnings: CaseWarning[] } {
  const shared = repeatedIn([...ownIds, ...found.map(({ id }) => id)]);
  const hotels = found.map((hotel) =>
    shared.has(hotel.id) ? { ...hotel, id: qualifiedId(hotel) } : hotel,
  );
  const [stillShared] = repeatedIn([...ownIds, ...hotels.map(({ id }) => id)]);
  if (stillShared !== undefined) {
    throw invalid([
      {
        pointer: '/sources',
        message: `Two hotels have the id ${quote(stillShared)}. Send each once.`,
      },
    ]);
  }
  if (shared.size === 0) return { hotels, warnings: [] };
  const renamed = hotels.filter(({ vendorId }) => shared.has(vendorId)).map(({ id }) => id);
  const message = `Different offers share an id, so these are named with their provider: ${listInWords(renamed)}.`;
  return { hotels, warnings: [{ code: 'ID_COLLISION', message }] };
}

function repeatedIn(ids: string[]): Set<string> {
  const seen = new Set<string>();
  return new Set(ids.filter((id) => seen.has(id) || !seen.add(id)));
}

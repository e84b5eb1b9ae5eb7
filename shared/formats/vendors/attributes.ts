/**
 * Gives vendors' hotels the attributes that their sources state. An entry of `hotels` lends none,
 * even for the same building: a floor may be true of its rooms and not of the vendor's.
 */
import type { Fault, VendorHotel, VendorSource } from '../../base/generated/types.js';
import { invalid } from '../../base/support/problem.js';
import { quote } from '../../base/support/words.js';
import { toPointer } from '../../base/validation/pointer.js';
import { normalAttributes } from '../../rules/hotels/offers/attributes.js';
import { qualifiedId } from '../../rules/hotels/offers/vendor-offer.js';

/** Sources may name hotels that no response has, so that one list serves every search. */
export function withAttributes(
  hotels: readonly VendorHotel[],
  sources: readonly VendorSource[],
): VendorHotel[] {
  const stated = new Map<string, unknown>();
  for (const [index, { provider, attributes = {} }] of sources.entries()) {
    for (const [vendorId, given] of Object.entries(attributes)) {
      const [id, normal] = [qualifiedId({ provider, vendorId }), normalAttributes(given)];
      if (stated.has(id) && JSON.stringify(stated.get(id)) !== JSON.stringify(normal))
        throw invalid([conflictAt(index, vendorId)]);
      stated.set(id, normal);
    }
  }
  return hotels.map((hotel) => {
    const { attributes: recorded = null } = hotel;
    const attributes = stated.get(qualifiedId(hotel)) ?? normalAttributes(recorded);
    // Past a limit they are words, which a rule takes as unusable.
    return attributes === null ? hotel : ({ ...hotel, attributes } as VendorHotel);
  });
}

function conflictAt(index: number, vendorId: string): Fault {
  return {
    pointer: toPointer(['sources', index, 'attributes', vendorId]),
    message: `sources[${index}] gives the hotel ${quote(vendorId)} other attributes than an earlier source does. Send them once.`,
  };
}

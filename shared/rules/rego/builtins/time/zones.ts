/** Time zones, from the database that the JavaScript runtime carries. */
import { LRUCache } from 'lru-cache';
import { spendSteps } from '../../budget.js';
import type { BuiltinContext } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import { remembered } from '../support/memo.js';

export interface Zone {
  /** Seconds east of UTC. */
  offsetAt(seconds: number): number;
  /** Undefined where the zone goes by its offset alone. */
  abbreviationAt(seconds: number): string | undefined;
}

export const UTC: Zone = { offsetAt: () => 0, abbreviationAt: () => 'UTC' };

/** The runtime has long names only. These are abbreviated by their initials. */
const BY_INITIALS =
  /^(Greenwich Mean|(East|West|Central) Africa|South Africa Standard|British Summer|(Central|Eastern|Western) European Summer|(Atlantic|Eastern|Central|Mountain|Pacific|Newfoundland|Cuba|Australian (Eastern|Central|Western)|New Zealand|India|Israel|Irish|China|Philippine|Korean|Japan) (Standard|Daylight)) Time$/;

const ABBREVIATIONS: Partial<Record<string, string>> = {
  'Alaska Daylight': 'AKDT',
  'Alaska Standard': 'AKST',
  'American Samoa Standard': 'SST',
  'Central European Standard': 'CET',
  'Central Indonesia': 'WITA',
  'Chamorro Standard': 'ChST',
  'Coordinated Universal': 'UTC',
  'Eastern European Standard': 'EET',
  'Eastern Indonesia': 'WIT',
  'Hawaii-Aleutian Daylight': 'HDT',
  'Hawaii-Aleutian Standard': 'HST',
  'Hong Kong Standard': 'HKT',
  'Mexican Pacific Standard': 'MST',
  'Moscow Standard': 'MSK',
  'Pakistan Standard': 'PKT',
  'Taiwan Standard': 'CST',
  'Western European Standard': 'WET',
  'Western Indonesia': 'WIB',
  Yukon: 'MST',
};

const ZONE_NAME = /^[A-Z][\w+-]{1,30}(\/[A-Z][\w+-]{0,30}){0,2}$/;
const STEPS_TO_LOAD = 5000;
const STEPS_TO_LOOK_UP = 200;

/** A zone's two formatters hold about 100 KiB outside the heap. */
const loaded = new LRUCache<string, Zone>({ max: 100 });

/** `Local` is UTC, so that no answer depends on the machine. */
export function zoneNamed(context: BuiltinContext, name: string): Zone {
  if (name === '' || name === 'UTC' || name === 'Local') return UTC;
  const isKnown = remembered(context, `time zone ${name}`, () => {
    spendSteps(STEPS_TO_LOAD);
    return ZONE_NAME.test(name) && load(name) !== undefined;
  });
  const zone = isKnown === true ? load(name) : undefined;
  if (!zone) throw new BuiltinError(`unknown time zone ${name}`);
  return zone;
}

function load(timeZone: string): Zone | undefined {
  try {
    const zone = loaded.get(timeZone) ?? zoneOf(timeZone);
    loaded.set(timeZone, zone);
    return zone;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function zoneOf(timeZone: string): Zone {
  const namer = (timeZoneName: 'long' | 'longOffset'): ((seconds: number) => string) => {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName });
    return (seconds) => {
      spendSteps(STEPS_TO_LOOK_UP);
      const parts = format.formatToParts(seconds * 1000);
      return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
    };
  };
  const [offsetNameAt, nameAt] = [namer('longOffset'), namer('long')];
  return {
    offsetAt(seconds) {
      const name = offsetNameAt(seconds);
      const [hours = 0, minutes = 0, rest = 0] = name.match(/\d+/g)?.map(Number) ?? [];
      const size = hours * 3600 + minutes * 60 + rest;
      return name.includes('+') ? size : 0 - size;
    },
    abbreviationAt(seconds) {
      const name = nameAt(seconds);
      if (BY_INITIALS.test(name)) return name.replace(/[^A-Z]/g, '');
      return ABBREVIATIONS[name.replace(/ Time$/, '')];
    },
  };
}

import { BuiltinError } from '../../errors.js';
import { quoted } from '../../values/index.js';
import { fitsInt64, NS_PER_SECOND } from './calendar.js';

const HOUR = 3600n * NS_PER_SECOND;
const NS_OF_UNIT = new Map(
  Object.entries({
    ns: 1n,
    us: 1000n,
    '\u00b5s': 1000n,
    '\u03bcs': 1000n,
    ms: 1_000_000n,
    s: NS_PER_SECOND,
    m: 60n * NS_PER_SECOND,
    h: HOUR,
    d: 24n * HOUR,
    w: 7n * 24n * HOUR,
    y: 365n * 24n * HOUR,
  }),
);

/** More digits than these either overflow or change nothing. */
const MOST_DIGITS = 20;

/** Nanoseconds in a text such as `1h30m` or `-1.5d`. */
export function parseDuration(text: string): bigint {
  const fail = (cause: string): never => {
    const isWorded = cause !== '' && !/[dwy]/.test(text);
    throw new BuiltinError(
      `time: ${isWorded ? `${cause} in` : 'invalid'} duration ${quoted(text)}`,
    );
  };
  const unsigned = text.replace(/^[-+]/, '');
  if (unsigned === '0') return 0n;
  if (unsigned === '') fail('');

  let total = 0n;
  for (const [term, whole = '', fraction = '', unit = ''] of unsigned.matchAll(
    /(\d*)(?:\.(\d*))?([^\d.]*)/g,
  )) {
    if (term === '') break;
    const digits = whole.replace(/^0+/, '');
    if (whole + fraction === '' || digits.length > MOST_DIGITS) fail('');
    const size =
      NS_OF_UNIT.get(unit) ?? fail(unit === '' ? 'missing unit' : `unknown unit ${quoted(unit)}`);
    const decimals = fraction.slice(0, MOST_DIGITS);
    total += (BigInt(digits + decimals) * size) / 10n ** BigInt(decimals.length);
  }
  const signed = text.startsWith('-') ? -total : total;
  return fitsInt64(signed) ? signed : fail('');
}

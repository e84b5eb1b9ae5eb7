import { spendSteps } from '../../budget.js';
import type { BuiltinContext } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import { parseUri } from '../encodings/uri.js';
import { isIpv6, parseAddress } from '../net/addresses.js';
import { compilePattern } from '../patterns/compile.js';
import { attempt } from '../support/operands.js';
import { parseTime } from '../time/parse.js';

type Check = (text: string, context: BuiltinContext) => boolean;

const succeeds = (work: () => unknown): boolean => !(attempt(work) instanceof BuiltinError);
const inLayout =
  (...layouts: string[]): Check =>
  (text) =>
    layouts.some((layout) => succeeds(() => parseTime(layout, text)));

const CLOCKS = ['15:04:05Z07:00', '15:04:05'];
const isEmail: Check = (text) => /^[^\s@<>(),;:]+@[^\s@<>(),;:]+$/.test(text);
const isReference: Check = (text) => !text.includes('\\') && succeeds(() => parseUri(text));
const isUri: Check = (text, context) => isReference(text, context) && parseUri(text).has('scheme');
const isPointer = (text: string): boolean => /^(\/|$)/.test(text) && !/~(?![01])/.test(text);

const FORMATS = new Map<unknown, Check>(
  Object.entries<Check>({
    date: inLayout('2006-01-02'),
    time: inLayout(...CLOCKS),
    'date-time': inLayout('RFC3339', '2006-01-02', ...CLOCKS),
    email: isEmail,
    'idn-email': isEmail,
    hostname: (text) =>
      text.length < 256 &&
      text.split('.').every((label) => /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i.test(label)),
    ipv4: (text) => !text.includes(':') && parseAddress(text) !== undefined,
    ipv6: isIpv6,
    uri: isUri,
    iri: isUri,
    'uri-reference': isReference,
    'iri-reference': isReference,
    uuid: (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
    regex: (text, context) => succeeds(() => compilePattern(context, text)),
    'json-pointer': isPointer,
    'relative-json-pointer': (text) =>
      /^\d/.test(text) && isPointer(text.replace(/^(0|[1-9]\d*)(#$)?/, '')),
  }),
);

/** Any text has a format that is not known. */
export function hasFormat(context: BuiltinContext, text: string, format: unknown): boolean {
  const check = FORMATS.get(format);
  if (!check) return true;
  spendSteps(100 + text.length);
  return check(text, context);
}

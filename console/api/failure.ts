import { NexaError, type Fault, type NexaErrorCode } from '../../shared/client/index.js';
import { Problem } from '../../shared/base/support/problem.js';
import { shortName } from '../format/names.js';
import { formatTime } from '../format/times.js';
import { zoneOf } from '../format/zones.js';

const TITLES: Partial<Record<NexaErrorCode, string>> = {
  FORBIDDEN: 'Not permitted',
  HASH_MISMATCH: 'Someone changed it meanwhile',
  INTERNAL: 'The service failed',
  NETWORK: 'No connection to the service',
  NOT_FOUND: 'Not found',
  RATE_LIMITED: 'Too many requests',
  TIMEOUT: 'No answer from the service',
  TOO_LARGE: 'Too large',
  UNAUTHENTICATED: 'Your sign-in had expired',
  UNAVAILABLE: 'The service is unavailable',
  UNEXPECTED_RESPONSE: 'The service is unavailable',
  VALIDATION_FAILED: 'Something needs correcting',
  WRONG_REGION: 'Wrong region',
};

/** Where the client's own message is for programmers. */
const DETAILS: Partial<Record<NexaErrorCode, string>> = {
  NETWORK: 'Check the network, then try again.',
  UNAUTHENTICATED: 'Nothing was changed. Try again once you are signed in.',
  UNEXPECTED_RESPONSE: 'Something on the way answered in its place. Try again in a moment.',
};

const LASTING: NexaErrorCode[] = [
  'FORBIDDEN',
  'NOT_FOUND',
  'TESTS_FAILED',
  'VALIDATION_FAILED',
  'WRONG_REGION',
];

export interface Failure {
  title: string;
  detail: string;
  /** Whether the same request could succeed later. */
  mayPass: boolean;
}

/** A Problem comes from the service's own rules where they run in the browser. */
export function codeOf(error: Error | null): NexaErrorCode | undefined {
  return error instanceof NexaError || error instanceof Problem ? error.code : undefined;
}

/** The service tells a program who was first and when by a URN and an instant. This tells a person. */
export function conflictInWords(detail: string, airport?: string): string {
  return detail
    .replace(/urn:nexa:(user|service|agent):\S+/g, shortName)
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (at) => formatTime(at, zoneOf(airport)))
    .replace('To take it over, send takeOver: true.', 'You can take it over.');
}

/** Its times are in the zone of `airport`, or else in UTC. */
export function describeFailure(error: Error, airport?: string): Failure {
  const code = codeOf(error);
  if (!code) return { title: 'That did not work', detail: error.message, mayPass: true };
  const requestId = error instanceof NexaError && code === 'INTERNAL' && error.problem?.requestId;
  const message = code === 'CONFLICT' ? conflictInWords(error.message, airport) : error.message;
  return {
    title: TITLES[code] ?? 'The service refused',
    detail: DETAILS[code] ?? (requestId ? `${message} ${requestId}` : message),
    mayPass: !LASTING.includes(code),
  };
}

export function faultsOf(error: Error | null): Fault[] {
  if (error instanceof NexaError) return error.problem?.errors ?? [];
  return error instanceof Problem ? (error.options.errors ?? []) : [];
}

function isWithin(pointer: string, field: string): boolean {
  return pointer === field || pointer.startsWith(`${field}/`);
}

/** What is wrong with one field. The service names a field by its path, and people by its label. */
export function faultAt(error: Error | null, field: string, label?: string): string | undefined {
  const name = field.slice(field.lastIndexOf('/') + 1);
  const leadingPath = new RegExp(`^(\\w+\\.)*${name}(?= )`);
  const messages = faultsOf(error)
    .filter(({ pointer }) => isWithin(pointer, field))
    .map(({ message }) => (label ? message.replace(leadingPath, label) : message));
  return messages.length > 0 ? messages.join(' ') : undefined;
}

/** For FailureNotice: the pointers that a form has fields for. */
export function atFields(...fields: string[]): (pointer: string) => boolean {
  return (pointer) => fields.some((field) => isWithin(pointer, field));
}

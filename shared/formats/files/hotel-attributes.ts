/** The columns of a hotel's attributes, such as `attributes.floor`. */
import { isRecord } from '../../base/support/objects.js';

const HEADER = /^attr(?:ibutes?)?\s*[.:](.+)$/is;

/** The keys that a header names within the attributes, in the letter case in which it has them. */
export function attributePathOf(header: string): string[] | undefined {
  const path = HEADER.exec(header)?.[1]
    ?.split('.')
    .map((key) => key.trim());
  return path?.includes('') ? undefined : path;
}

/** The attributes with one more. Undefined where its place is taken. */
export function withAttribute(
  attributes: unknown = {},
  [key = '', ...inner]: string[],
  value: unknown,
): Record<string, unknown> | undefined {
  if (!isRecord(attributes)) return undefined;
  const earlier = Object.hasOwn(attributes, key) ? attributes[key] : undefined;
  if (inner.length === 0)
    return earlier === undefined ? { ...attributes, [key]: value } : undefined;
  const within = withAttribute(earlier, inner, value);
  return within && { ...attributes, [key]: within };
}

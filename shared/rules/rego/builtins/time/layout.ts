/** Go's layouts, which spell out how `Mon Jan 2 15:04:05 MST 2006` would be written. */
const NAMED_LAYOUTS = new Map(
  Object.entries({
    ANSIC: 'Mon Jan _2 15:04:05 2006',
    UnixDate: 'Mon Jan _2 15:04:05 MST 2006',
    RubyDate: 'Mon Jan 02 15:04:05 -0700 2006',
    RFC822: '02 Jan 06 15:04 MST',
    RFC822Z: '02 Jan 06 15:04 -0700',
    RFC850: 'Monday, 02-Jan-06 15:04:05 MST',
    RFC1123: 'Mon, 02 Jan 2006 15:04:05 MST',
    RFC1123Z: 'Mon, 02 Jan 2006 15:04:05 -0700',
    RFC3339: '2006-01-02T15:04:05Z07:00',
    RFC3339Nano: '2006-01-02T15:04:05.999999999Z07:00',
  }),
);

const FIELD =
  /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|002|0[1-6]|15|2006|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?:0000|:00:00|00|:00)?|[.,](?:0+|9+)(?!\d))/;

export function layoutNamed(layoutOrName: string): string {
  return NAMED_LAYOUTS.get(layoutOrName) ?? layoutOrName;
}

/** Literal text at the even places, and fields at the odd ones. */
export function partsOf(layout: string): string[] {
  return layout.split(FIELD);
}

export function isFraction(field: string): boolean {
  return /^[.,]/.test(field);
}

export function isOffset(field: string): boolean {
  return /^[-Z]/.test(field);
}

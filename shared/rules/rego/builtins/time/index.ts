import { spendOnString, spendSteps } from '../../budget.js';
import type { Builtin, BuiltinContext, BuiltinTable } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import { isArray, isNumber, numberOf, toBigInt, type Value } from '../../values/index.js';
import {
  asInteger,
  asNumber,
  asString,
  ofString,
  ofTwoStrings,
  wrongType,
} from '../support/operands.js';
import { fitsInt64, WEEKDAYS } from './calendar.js';
import { parseDuration } from './duration.js';
import { formatTime } from './format.js';
import { layoutNamed } from './layout.js';
import { addDate, difference, momentOf, type Moment } from './moment.js';
import { parseTime } from './parse.js';
import { zoneNamed, type Zone } from './zones.js';

const STEPS_PER_CHARACTER = 4;
const STEPS_PER_TIME = 20;

interface TimeOperand {
  ns: bigint;
  zone: Zone;
  layout: string;
}

/** `ns`, `[ns, zone]` or `[ns, zone, layout]` */
function asTime(context: BuiltinContext, operand: Value): TimeOperand {
  spendSteps(STEPS_PER_TIME);
  const parts = isNumber(operand) ? [operand] : operand;
  const [instant, zoneName = '', layout = ''] = isArray(parts) ? parts : [];
  if (instant === undefined) {
    throw wrongType(1, operand, 'either number (ns) or [number (ns), string (tz)]');
  }
  const ns = toBigInt(asNumber(instant, 1));
  const rest = { zone: zoneNamed(context, asString(zoneName, 1)), layout: asString(layout, 1) };
  if (ns === undefined || !fitsInt64(ns)) throw new BuiltinError('timestamp too big');
  return { ns, ...rest };
}

function ofMoment(answer: (moment: Moment) => Value | undefined): Builtin {
  return (context, operand) => {
    const { ns, zone } = asTime(context, operand);
    return answer(momentOf(ns, zone));
  };
}

function timestamp(ns: bigint | undefined): Value {
  if (ns === undefined || !fitsInt64(ns)) throw new BuiltinError('time outside of valid range');
  return numberOf(ns);
}

function spendOnText(length: number): void {
  spendSteps(STEPS_PER_CHARACTER * length);
  spendOnString(STEPS_PER_CHARACTER * length);
}

function parse(layout: string, text: string): Value {
  spendOnText(layout.length + text.length);
  return timestamp(parseTime(layout, text));
}

export const TIME: BuiltinTable = {
  'time.now_ns': (context) => numberOf(context.now()),
  'time.parse_ns': ofTwoStrings(parse),
  'time.parse_rfc3339_ns': ofString((text) => parse('RFC3339', text)),
  'time.parse_duration_ns': ofString((text) => {
    spendOnText(text.length);
    return numberOf(parseDuration(text));
  }),

  'time.date': ofMoment(({ year, month, day }) => [year, month, day]),
  'time.clock': ofMoment(({ hour, minute, second }) => [hour, minute, second]),
  'time.weekday': ofMoment(({ weekday }) => WEEKDAYS[weekday]),

  'time.format'(context, operand) {
    const { ns, zone, layout } = asTime(context, operand);
    const written = layoutNamed(layout || 'RFC3339Nano');
    spendOnText(written.length);
    return formatTime(momentOf(ns, zone), written);
  },

  'time.add_date'(context, operand, years, months, days) {
    const { ns, zone } = asTime(context, operand);
    const moment = momentOf(ns, zone);
    return timestamp(
      addDate(moment, asInteger(years, 2), asInteger(months, 3), asInteger(days, 4)),
    );
  },

  'time.diff'(context, first, second) {
    const [{ ns: one, zone }, { ns: other }] = [asTime(context, first), asTime(context, second)];
    const [earlier, later] = one <= other ? [one, other] : [other, one];
    return difference(momentOf(earlier, zone), momentOf(later, zone));
  },
};

/** What only Rego v0 may call. */
import { spendOnArray } from '../budget.js';
import type { Builtin, BuiltinTable } from '../builtin.js';
import { RegoSet, typeName, type TypeName } from '../values/index.js';
import { cidrContains } from './net/index.js';
import { regexMatch } from './patterns/regex.js';
import { membersWhere } from './sets.js';
import { asItems, asSet, wrongType } from './support/operands.js';

const COLLECTIONS = ['array', 'set'];

function only(type: TypeName): Builtin {
  return (_, value) => {
    if (typeName(value) !== type) throw wrongType(1, value, type);
    return value;
  };
}

export const DEPRECATED: BuiltinTable = {
  all: (_, items) => asItems(items, 1, COLLECTIONS).every((item) => item === true),
  any: (_, items) => asItems(items, 1, COLLECTIONS).includes(true),
  cast_array(_, collection) {
    const items = asItems(collection, 1, COLLECTIONS);
    spendOnArray(items.length);
    return items;
  },
  cast_set: (_, items) => new RegoSet(asItems(items, 1, COLLECTIONS)),
  cast_boolean: only('boolean'),
  cast_null: only('null'),
  cast_object: only('object'),
  cast_string: only('string'),
  'net.cidr_overlap': cidrContains,
  re_match: regexMatch,
  set_diff(_, first, second) {
    const [all, removed] = [asSet(first, 1), asSet(second, 2)];
    return membersWhere(all, (member) => !removed.has(member));
  },
};

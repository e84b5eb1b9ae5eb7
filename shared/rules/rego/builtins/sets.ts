import { spendSteps } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import { RegoSet, type Value } from '../values/index.js';
import { asSet } from './support/operands.js';

function setsIn(value: Value): RegoSet[] {
  const outer = asSet(value, 1);
  spendSteps(outer.size);
  return Array.from(outer.unordered(), ([member]) => asSet(member, 1));
}

export function membersWhere(set: RegoSet, isKept: (member: Value) => boolean): RegoSet {
  spendSteps(set.size);
  const kept = new RegoSet();
  for (const [member] of set.unordered()) if (isKept(member)) kept.add(member);
  return kept;
}

export const SETS: BuiltinTable = {
  union(_, sets) {
    const union = new RegoSet();
    for (const set of setsIn(sets)) for (const [member] of set.unordered()) union.add(member);
    return union;
  },

  intersection(_, sets) {
    const [first = new RegoSet(), ...others] = setsIn(sets);
    return others.reduce((common, set) => membersWhere(common, (each) => set.has(each)), first);
  },
};

/** Finds the way through `data`, where stored documents and rules lie side by side. */
import { comeBack, goDeeper, spendSteps } from '../budget.js';
import type { RuleNode } from '../checks/goals.js';
import { isNumber, numberText } from '../values/number.js';
import { isArray, RegoObject, sorted, type RegoArray, type Value } from '../values/value.js';
import type { Environment, Replaced } from './environment.js';
import { memberOf, someMember, valueAt } from './members.js';

/** A point in `data` at or above some rules, none of which has been evaluated for it yet. */
export class Place {
  constructor(
    readonly node: RuleNode,
    readonly stored: Value | undefined,
    readonly replaced: Replaced | undefined,
  ) {}
}

export type Position = Place | Value | undefined;

const DEPTH_OF_PACKAGE = 2;
const NO_KEYS: RegoArray = [];

export function rootOf({ evaluation, data, replaced }: Environment): Position {
  return replaced === 'whole' ? data : new Place(evaluation.rules.root, data, replaced);
}

/** As in OPA's store, where every part of a path is text, `2` and `"2"` find the same thing. */
function storedMember(stored: Value | undefined, key: Value): Value | undefined {
  if (isArray(stored) && typeof key === 'string' && /^\d+$/.test(key)) return stored[Number(key)];
  const member = memberOf(stored, key);
  return member === undefined && isNumber(key) && stored instanceof RegoObject
    ? stored.get(numberText(key))
    : member;
}

function childOf({ node, stored, replaced }: Place, key: Value): Position {
  const [child, inside] = [node.children.get(key), storedMember(stored, key)];
  const replacedInside = typeof replaced === 'object' ? replaced.get(key) : undefined;
  return child && replacedInside !== 'whole' ? new Place(child, inside, replacedInside) : inside;
}

/** Gives a Place only where the keys end above the rules. */
export function descend(environment: Environment, start: Position, keys: RegoArray): Position {
  let position = start;
  for (let index = 0; position !== undefined; index++) {
    if (position instanceof Place && position.node.kind !== 'package') {
      if (position.node.kind === 'function') return undefined;
      const rest = index === keys.length ? NO_KEYS : keys.slice(index);
      return valueAt(environment.evaluation.rules.document(position.node, environment, rest), rest);
    }
    if (index === keys.length) break;
    const key = keys[index] as Value;
    position = position instanceof Place ? childOf(position, key) : storedMember(position, key);
  }
  return position;
}

/** Stored keys come first, and then those that only rules have. */
export function someChild<State>(
  position: Position,
  state: State,
  visit: (state: State, key: Value, child: Position) => boolean,
): boolean {
  if (!(position instanceof Place)) return someMember(position, state, visit);
  const { node, stored } = position;
  const visitKey = (_: unknown, key: Value) => visit(state, key, childOf(position, key));
  if (someMember(stored, state, visitKey)) return true;
  return sorted(node.children.keys()).some(
    (key) => memberOf(stored, key) === undefined && visitKey(state, key),
  );
}

/** Evaluates all the rules below it. */
export function valueOf(environment: Environment, position: Position): Value | undefined {
  if (!(position instanceof Place)) return position;
  if (position.node.kind !== 'package')
    return descend(environment, position, NO_KEYS) as Value | undefined;
  const { stored } = position;
  if (stored !== undefined && !(stored instanceof RegoObject)) return stored;
  const object = new RegoObject();
  goDeeper(DEPTH_OF_PACKAGE);
  someChild(position, object, (_, key, child) => {
    spendSteps(1);
    const isRule = child instanceof Place && child.node.kind !== 'package';
    const value = merged(isRule ? child.stored : undefined, valueOf(environment, child));
    if (value !== undefined) object.set(key, value);
    return false;
  });
  comeBack(DEPTH_OF_PACKAGE);
  return object;
}

/** Where both have a value that is no object, the stored one stands. */
function merged(stored: Value | undefined, computed: Value | undefined): Value | undefined {
  if (stored === undefined) return computed;
  if (!(stored instanceof RegoObject && computed instanceof RegoObject)) return stored;
  const object = new RegoObject(computed.unordered());
  for (const [key, value] of stored.unordered())
    object.set(key, merged(value, computed.get(key)) as Value);
  return object;
}

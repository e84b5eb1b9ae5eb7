/** Checks Rego that stands alone, for a caller that gives it a meaning of its own. */
import type { Body, Expression, Term } from '../syntax/ast.js';
import { withinCompileLimits } from '../syntax/limits.js';
import { parseQuery } from '../syntax/parse.js';
import { allGoals } from './goals.js';
import { Lowering } from './lower.js';
import { checkModules } from './program.js';
import { checkedGoals, settingFor } from './query.js';
import { Resolver } from './resolve.js';
import { Globals } from './setting.js';

/**
 * Gives the syntax tree with its declared variables renamed (see variables.ts), and every body in
 * an order in which each expression finds bound what it needs. Throws CompileError.
 */
export function checkExpression(source: string): Body {
  const { body } = parseQuery(source);
  const program = checkModules({ modules: {} });
  const setting = {
    ...settingFor(program, new Globals([], new Set(), [])),
    version: 'v1',
  } as const;
  return withinCompileLimits(() => {
    const resolved = new Resolver(setting).query(body);
    const goals = checkedGoals(new Lowering(setting).body(resolved).goals, program, setting);
    // An expression takes the place of the last of its goals.
    return sortBody(
      resolved,
      new Map(allGoals(goals).map(({ source: each }, place) => [each, place])),
    );
  });
}

type Places = ReadonlyMap<Expression | undefined, number>;

function sortBody(body: Body, places: Places): Body {
  const sorted = body.toSorted((a, b) => (places.get(a) ?? -1) - (places.get(b) ?? -1));
  return sorted.map((expression) => sortInside(expression, places));
}

function sortInside(it: Expression, places: Places): Expression {
  const inside = (term: Term) => sortTerm(term, places);
  switch (it.kind) {
    case 'some':
      return it;
    case 'term':
      return { ...it, term: inside(it.term) };
    case 'unify':
    case 'assign':
      return { ...it, left: inside(it.left), right: inside(it.right) };
    case 'some-in':
      return { ...it, domain: inside(it.domain) };
    case 'every':
      return { ...it, domain: inside(it.domain), body: sortBody(it.body, places) };
    case 'not':
      return { ...it, body: sortBody(it.body, places) };
  }
}

function sortTerm(it: Term, places: Places): Term {
  const inside = (term: Term) => sortTerm(term, places);
  switch (it.kind) {
    case 'scalar':
    case 'var':
      return it;
    case 'ref':
      return { ...it, head: inside(it.head), path: it.path.map(inside) };
    case 'array':
    case 'set':
      return { ...it, items: it.items.map(inside) };
    case 'object':
      return { ...it, entries: it.entries.map(([key, value]) => [inside(key), inside(value)]) };
    case 'call':
      return { ...it, args: it.args.map(inside) };
    case 'comprehension':
      return {
        ...it,
        key: it.key && inside(it.key),
        value: inside(it.value),
        body: sortBody(it.body, places),
      };
    case 'template': {
      const parts = it.parts.map((part) =>
        typeof part === 'string' ? part : { ...part, term: inside(part.term) },
      );
      return { ...it, parts };
    }
  }
}

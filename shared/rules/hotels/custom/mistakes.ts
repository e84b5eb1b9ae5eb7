/** Finds what Rego accepts but a custom rule cannot mean: mistakes that would pass or fail every hotel. */
import { listInWords, quote } from '../../../base/support/words.js';
import { nearestName } from '../../../base/validation/nearest.js';
import { writtenName } from '../../rego/checks/index.js';
import type { Location } from '../../rego/errors.js';
import type { Body, CallTerm, Expression, Term } from '../../rego/syntax/ast.js';
import { typeName } from '../../rego/values/index.js';
import { TYPES_IN_WORDS } from './logic/doubts.js';
import { calleeOf } from './logic/functions.js';
import { nodesIn } from './nodes.js';
import { itemOf, Shapes, typeInWords, type Shape } from './shapes.js';

export interface Mistake {
  message: string;
  location: Location | undefined;
}

const COMPARISONS = ['equal', 'neq', 'lt', 'lte', 'gt', 'gte'];
const NUMERIC = ['plus', 'mul', 'div', 'rem', 'count', 'sum'];

export function mistakesIn(body: Body): Mistake[] {
  const finder = new MistakeFinder(body);
  return [...new Map(finder.mistakes.map((one) => [JSON.stringify(one), one])).values()];
}

class MistakeFinder {
  readonly mistakes: Mistake[] = [];
  private readonly shapes = new Shapes((key, message) => this.report(key, message));
  private readonly uses = new Map<string, number>();

  constructor(body: Body) {
    const nodes = nodesIn(body);
    for (const node of nodes) {
      if (node.kind === 'var') this.uses.set(node.name, (this.uses.get(node.name) ?? 0) + 1);
      this.shapes.learnFrom(node);
    }
    for (const node of nodes) this.check(node);
  }

  private report({ location }: Pick<Term, 'location'>, message: string): void {
    this.mistakes.push({ message, location });
  }

  private check(node: Expression | Term): void {
    if ('withs' in node && node.withs[0]) this.report(node.withs[0], 'A rule cannot use "with".');
    if (node.kind === 'var' && node.name === 'data')
      this.report(node, 'There is no data. A rule reads input.hotel, input.case and input.demand.');
    if (node.kind === 'template')
      this.report(node, 'A rule cannot use a template string. Use sprintf.');
    if (node.kind === 'ref') this.shapes.of(node);
    if (node.kind === 'call') this.checkCall(node);
    if (node.kind === 'term') this.checkCondition(node.term);
    if (node.kind === 'assign' || node.kind === 'unify') {
      for (const side of [node.left, node.right]) this.checkUse(side);
      this.checkComparison(node.left, node.right);
    }
  }

  private checkCall(term: CallTerm): void {
    const { name, isNondeterministic, run, fault } = calleeOf(term);
    const [first, second] = term.args;
    if (isNondeterministic) {
      this.report(
        term,
        `A rule cannot call ${name}, since a decision must come out the same when it is replayed.`,
      );
    } else if (!run) {
      this.report(term, `A rule cannot call ${name}.`);
    }
    if (fault !== undefined) this.report(term, `${name}: ${fault}.`);
    if (!first || !second) return;
    if (COMPARISONS.includes(name)) this.checkComparison(first, second);
    if (name === 'object.get') {
      const path = second.kind === 'array' ? second.items : [second];
      path.reduce((shape, key) => this.shapes.within(shape, key), this.shapes.of(first));
    }
    if (name !== 'internal.member_2') return;
    this.checkValue(itemOf(this.shapes.of(second)), first);
    if (second.kind === 'array' || second.kind === 'set')
      for (const item of second.items) this.checkValue(this.shapes.of(first), item);
  }

  private checkComparison(first: Term, second: Term): void {
    this.checkValue(this.shapes.of(first), second);
    this.checkValue(this.shapes.of(second), first);
  }

  /** Reports a value that a field never has. */
  private checkValue(shape: Shape | undefined, term: Term): void {
    if (!shape || term.kind !== 'scalar' || term.value === null) return;
    const { value } = term;
    if (typeName(value) !== shape.type) {
      const given = TYPES_IN_WORDS[typeName(value)];
      this.report(term, `${shape.path} is ${typeInWords(shape)}, and this is ${given}.`);
    } else if (typeof value === 'string' && shape.enum?.includes(value) === false) {
      const nearest = nearestName(value, shape.enum);
      const advice = nearest?.isTypo
        ? `Did you mean "${nearest.name}"?`
        : `Use ${listInWords(shape.enum, 'or')}.`;
      const otherwise =
        shape.path.startsWith('input.hotel.amenities') && !nearest?.isTypo
          ? ' Send any other as a fact in input.hotel.attributes.'
          : '';
      this.report(term, `${shape.path} is never ${quote(value)}. ${advice}${otherwise}`);
    }
  }

  private checkCondition(term: Term): void {
    const isNumber = term.kind === 'call' && givesNumber(term);
    const isLiteral =
      term.kind === 'scalar'
        ? typeof term.value !== 'boolean'
        : !['var', 'ref', 'call'].includes(term.kind);
    if (isNumber || isLiteral || this.shapes.of(term))
      this.report(term, 'This is neither true nor false. Compare it with something.');
  }

  /** `tier = "CREW"` only names a value, and so always holds. */
  private checkUse(term: Term): void {
    if (term.kind !== 'var' || this.uses.get(term.name) !== 1 || term.name === 'input') return;
    const name = writtenName(term.name);
    if (name === '_') return;
    this.report(
      term,
      `${name} is given a value and never used, so this tests nothing. A fact is written as in input.hotel.stars.`,
    );
  }
}

function givesNumber(term: CallTerm): boolean {
  const { name, arity } = calleeOf(term);
  return NUMERIC.includes(name) && term.args.length === arity;
}

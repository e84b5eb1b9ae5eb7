/** Runs the checks on a query against a program. */
import type { Location } from '../errors.js';
import type { Body, Expression, Term } from '../syntax/ast.js';
import { withinCompileLimits } from '../syntax/limits.js';
import { parseQuery, type QueryScope } from '../syntax/parse.js';
import {
  operandsOf,
  variablesIn,
  withParts,
  type Goal,
  type Operand,
  type Variable,
} from './goals.js';
import { Lowering } from './lower.js';
import { constant } from './operands.js';
import { orderBody } from './order.js';
import { Problems } from './problems.js';
import type { CheckedProgram } from './program.js';
import { Resolver } from './resolve.js';
import { pathText } from './rule-tree.js';
import { Globals, type Setting } from './setting.js';
import { TypeCheck } from './type-check.js';
import { FreshNames, isNamed } from './variables.js';

export interface CheckedQuery {
  readonly goals: readonly Goal[];
  /** Each expression as it was written, with what holds its value. */
  readonly expressions: readonly { text: string; location: Location; value: Operand }[];
  readonly variables: readonly Variable[];
}

export function settingFor(program: CheckedProgram, globals: Globals): Setting {
  const functions = program.functions.copy();
  return {
    globals,
    functions,
    version: 'v0',
    strict: false,
    names: new FreshNames(),
    problems: new Problems(),
  };
}

/** The passes that follow the resolving of names. */
export function checkedGoals(
  lowered: readonly Goal[],
  program: CheckedProgram,
  setting: Setting,
): Goal[] {
  const { functions, problems } = setting;
  functions.checkAvailable(problems);
  problems.throwIfAny();
  const goals = orderBody(lowered, new Set(), [], setting);
  problems.throwIfAny();
  new TypeCheck(program.root, program.types, problems).body(goals);
  problems.throwIfAny();
  return goals;
}

/** Throws CompileError. */
export function checkQuery(
  source: string,
  program: CheckedProgram,
  scope?: QueryScope,
): CheckedQuery {
  const { body: written, packagePath, imports } = parseQuery(source, scope);
  const ruleNames = packagePath && program.ruleNames.get(pathText(packagePath));
  const setting = settingFor(
    program,
    new Globals(packagePath ?? [], ruleNames ?? new Set(), imports),
  );

  return withinCompileLimits(() => {
    const resolved = new Resolver(setting).query(written);
    const holders = resolved.map((expression) => holderFor(expression, setting));
    const lowered = new Lowering(setting).body(capturing(resolved, holders)).goals;
    // As in OPA, a query that is one expression with one answer may answer false.
    const showsFalse = resolved.length === 1 && !lowered.some(iterates);
    const tests = (showsFalse ? [] : holders).flatMap((term): Goal[] =>
      term
        ? [{ kind: 'test', term, replacements: [], location: term.location, source: undefined }]
        : [],
    );
    const goals = checkedGoals(withTests(lowered, tests), program, setting);

    const named = variablesIn(goals.flatMap(operandsOf)).filter(({ name }) => isNamed(name));
    const expressions = resolved.map(({ location }, index) => ({
      text: source.slice(location.start, location.end),
      location,
      value: holders[index] ?? constant(true),
    }));
    return {
      goals,
      expressions,
      variables: [...new Map(named.map((each) => [each.name, each])).values()],
    };
  });
}

function givesValue(term: Term, { functions }: Setting): boolean {
  return term.kind !== 'call' || functions.find(term.name)?.arity === term.args.length;
}

/** A variable for the value of an expression that has one. Any other counts as true. */
function holderFor(expression: Expression, setting: Setting): Variable | undefined {
  if (expression.kind !== 'term' || !givesValue(expression.term, setting)) return undefined;
  return { kind: 'var', name: setting.names.next(), location: expression.location };
}

function capturing(body: Body, holders: readonly (Variable | undefined)[]): Body {
  return body.map((expression, index) => {
    const left = holders[index];
    if (!left || expression.kind !== 'term') return expression;
    return { ...expression, kind: 'unify', left, right: expression.term };
  });
}

/** Puts each test right after the goal that binds its variable. */
function withTests(goals: readonly Goal[], tests: readonly Goal[]): Goal[] {
  const byTerm = new Map(tests.map((test) => [operandsOf(test)[0], test]));
  return goals.flatMap((goal) => {
    const test = goal.kind === 'unify' && byTerm.get(goal.left);
    return test ? [goal, test] : [goal];
  });
}

function iterates(goal: Goal): boolean {
  if (goal.kind === 'call' && goal.callee === 'walk') return true;
  return withParts(operandsOf(goal)).some(
    (operand) => operand.kind === 'ref' && variablesIn(operand.path).length > 0,
  );
}

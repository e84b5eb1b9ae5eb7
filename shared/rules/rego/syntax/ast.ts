/** Rego as it is written. An infix operator is a call of the built-in that stands behind it. */
import type { Location } from '../errors.js';
import type { RegoNumber } from '../values/number.js';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly location: Location;
}

export interface ScalarTerm extends Node<'scalar'> {
  readonly value: null | boolean | RegoNumber | string;
}

/** `input` and `data` are variables too. */
export interface VarTerm extends Node<'var'> {
  readonly name: string;
}

/** `head.a[b]`. The head is never a ref, and the path is never empty. */
export interface RefTerm extends Node<'ref'> {
  readonly head: Term;
  readonly path: readonly Term[];
}

export interface ListTerm extends Node<'array' | 'set'> {
  readonly items: readonly Term[];
}

export interface ObjectTerm extends Node<'object'> {
  readonly entries: readonly (readonly [Term, Term])[];
}

/**
 * `a + b` calls `plus`, `a == b` calls `equal`, and `v in c` and `k, v in c` call
 * `internal.member_2` and `internal.member_3`. A call that is a whole expression may have one
 * more argument than its function takes, which is unified with the result.
 */
export interface CallTerm extends Node<'call'> {
  /** The parts of the function's name, as in `['regex', 'match']`. */
  readonly name: readonly string[];
  readonly args: readonly Term[];
  /** Written as an operator, so that no rule or variable can stand in for it. */
  readonly infix?: true;
}

export interface ComprehensionTerm extends Node<'comprehension'> {
  readonly form: 'array' | 'set' | 'object';
  readonly key?: Term | undefined;
  readonly value: Term;
  readonly body: Body;
}

/** `$"Hello, {name}"` */
export interface TemplateTerm extends Node<'template'> {
  readonly parts: readonly (string | TermExpression)[];
}

export type Term =
  | ScalarTerm
  | VarTerm
  | RefTerm
  | ListTerm
  | ObjectTerm
  | CallTerm
  | ComprehensionTerm
  | TemplateTerm;

export interface With {
  readonly target: Term;
  readonly value: Term;
  readonly location: Location;
}

interface ExpressionNode<Kind extends string> extends Node<Kind> {
  readonly withs: readonly With[];
}

/** Holds where the term is defined and not false. */
export interface TermExpression extends ExpressionNode<'term'> {
  readonly term: Term;
}

/** `left = right` and `left := right` */
export interface BindExpression extends ExpressionNode<'unify' | 'assign'> {
  readonly left: Term;
  readonly right: Term;
}

/** `some x, y` */
export interface SomeExpression extends ExpressionNode<'some'> {
  readonly vars: readonly VarTerm[];
}

/** `some key, value in domain`. The key and the value may be patterns, such as `[a, b]`. */
export interface SomeInExpression extends ExpressionNode<'some-in'> {
  readonly key?: Term | undefined;
  readonly value: Term;
  readonly domain: Term;
}

export interface EveryExpression extends ExpressionNode<'every'> {
  readonly key?: VarTerm | undefined;
  readonly value: VarTerm;
  readonly domain: Term;
  readonly body: Body;
}

/**
 * A plain `not` has one expression, whose operands are worked out first: where one is undefined,
 * so is the whole. After `import future.keywords.not` it encloses all of its body instead.
 */
export interface NotExpression extends ExpressionNode<'not'> {
  readonly body: Body;
  readonly encloses: boolean;
  /** Its body is in braces, and may declare variables. */
  readonly block?: true;
}

export type Expression =
  | TermExpression
  | BindExpression
  | SomeExpression
  | SomeInExpression
  | EveryExpression
  | NotExpression;

export type Body = readonly Expression[];

/** A rule's own value and body, or those of one `else`. */
export interface Branch {
  /** For `contains`, the member. `true` where none is written. */
  readonly value: Term;
  /** Empty where none is written. */
  readonly body: Body;
  /** Of the head, or of `else` with its value. */
  readonly location: Location;
}

export interface Rule {
  /** The head `a.b[c]` has the name `a`, and the path `"b"`, `c`. */
  readonly name: string;
  readonly path: readonly Term[];
  /** Only a function has them. */
  readonly args?: readonly Term[] | undefined;
  /** It adds a member to a set. */
  readonly contains: boolean;
  readonly isDefault: boolean;
  readonly branches: readonly [Branch, ...Branch[]];
  readonly annotations: readonly Annotation[];
  readonly location: Location;
}

/** The YAML of a `# METADATA` comment. */
export interface Annotation {
  readonly yaml: string;
  readonly location: Location;
}

/** An import from `input` or `data`. Those of keywords are used up by the parser. */
export interface Import {
  readonly path: readonly string[];
  readonly alias: string;
  readonly location: Location;
}

export type RegoVersion = 'v0' | 'v1';

export interface Module {
  readonly file: string;
  /** A module that is good in both versions counts as v0, which forbids less. */
  readonly version: RegoVersion;
  /** Without `data`. */
  readonly packagePath: readonly string[];
  readonly imports: readonly Import[];
  readonly rules: readonly Rule[];
  /** Those of the package. */
  readonly annotations: readonly Annotation[];
  /** Of the package's line. */
  readonly location: Location;
}

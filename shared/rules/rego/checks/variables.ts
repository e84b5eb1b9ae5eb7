/**
 * Which variable a name means. One that is declared, and each `_`, is renamed `name$N`, so that
 * no two share a name. One that the compiler makes is `$N`.
 */
import type { Location } from '../errors.js';
import type { Expression, Term, VarTerm } from '../syntax/ast.js';
import type { Problems } from './problems.js';

/** The name as the source has it. It is empty for a variable that the compiler made. */
export function writtenName(name: string): string {
  return name.replace(/\$.*/, '');
}

/** Whether a user can know the variable by its name. */
export function isNamed(name: string): boolean {
  return !['', '_'].includes(writtenName(name));
}

export class FreshNames {
  private count = 0;

  next(written = ''): string {
    return `${written}$${++this.count}`;
  }
}

function namesInPattern(term: Term | undefined): string[] {
  if (term?.kind === 'array' || term?.kind === 'set') return term.items.flatMap(namesInPattern);
  if (term?.kind === 'object') return term.entries.flatMap(([, value]) => namesInPattern(value));
  return term?.kind === 'var' ? [term.name] : [];
}

export function namesDeclaredBy(expression: Expression): string[] {
  if (expression.kind === 'assign') return namesInPattern(expression.left);
  if (expression.kind === 'some') return expression.vars.flatMap(namesInPattern);
  return expression.kind === 'some-in'
    ? [expression.key, expression.value].flatMap(namesInPattern)
    : [];
}

export type Declaration = 'assigned' | 'declared' | 'argument' | 'iterated';

export interface Declared {
  readonly name: string;
  readonly how: Declaration;
  readonly location: Location;
  used: boolean;
}

/** The variables of one body. */
export class Scope {
  readonly declared = new Map<string, Declared>();
  private readonly referenced = new Set<string>();

  /** @param hiding All that the body declares. None means a rule, even above its declaration. */
  constructor(
    private readonly outer: Scope | undefined,
    private readonly hiding: ReadonlySet<string>,
  ) {}

  find(name: string): Declared | undefined {
    return this.declared.get(name) ?? this.outer?.find(name);
  }

  hides(name: string): boolean {
    return this.hiding.has(name) || (this.outer?.hides(name) ?? false);
  }

  noteReference(name: string): void {
    this.referenced.add(name);
  }

  declare(
    { name, location }: VarTerm,
    renamed: string,
    how: Declaration,
    problems: Problems,
  ): void {
    const earlier = this.declared.get(name)?.how ?? (this.referenced.has(name) && 'referenced');
    if (earlier) {
      const verb = earlier === 'iterated' ? 'declared' : earlier;
      const message = verb === 'argument' ? `arg ${name} redeclared` : `var ${name} ${verb} above`;
      problems.add('rego_compile_error', message, location);
    }
    this.declared.set(name, { name: renamed, how, location, used: false });
  }
}

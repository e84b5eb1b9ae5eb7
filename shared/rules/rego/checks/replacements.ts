/** What a `with` replaces, and with what. */
import type { Term, With } from '../syntax/ast.js';
import { namesIn } from '../syntax/term-parser.js';
import { calleeText } from './functions.js';
import type { Operand, Replacement, RuleNode } from './goals.js';
import type { Setting } from './setting.js';

const IRREPLACEABLE = /^(walk$|internal\.|rego\.metadata\.)/;

function liesInsideRule(node: RuleNode | undefined, [key, ...rest]: readonly string[]): boolean {
  if (!node || key === undefined) return false;
  return node.kind !== 'package' || liesInsideRule(node.children.get(key), rest);
}

/** Gives nothing where it has reported a problem. */
export function replacementOf(
  { target, value, location }: With,
  { functions, problems }: Setting,
  lower: (term: Term) => Operand,
): Replacement[] {
  const functionNamed = (term: Term) => {
    const found = functions.find(namesIn(term) ?? []);
    return typeof found?.callee === 'string' || found?.callee.kind === 'function'
      ? found
      : undefined;
  };

  const replaced = functionNamed(target);
  if (!replaced) {
    const [root, ...path] = namesIn(target) ?? [];
    if (root !== 'input' && root !== 'data') {
      const message = 'the target of `with` must be a function, or a fixed path in input or data';
      problems.add('rego_type_error', message, target.location);
      return [];
    }
    if (root === 'data' && liesInsideRule(functions.root, path)) {
      problems.add(
        'rego_compile_error',
        '`with` cannot replace a part of what a rule defines',
        location,
      );
    }
    return [{ kind: root, path, value: lower(value) }];
  }

  const name = calleeText(replaced.callee);
  if (IRREPLACEABLE.test(name))
    problems.add('rego_compile_error', `\`with\` cannot replace ${name}`, location);
  functions.noteReplaced(replaced.callee);
  const substitute = functionNamed(value);
  if (!substitute) return [{ kind: 'result', target: replaced.callee, value: lower(value) }];
  if (substitute.arity !== replaced.arity) {
    const message = `${name} has arity ${replaced.arity}, but its replacement has arity ${substitute.arity}`;
    problems.add('rego_type_error', message, location);
  }
  functions.noteCall(substitute.callee, value.location);
  return [{ kind: 'function', target: replaced.callee, by: substitute.callee }];
}

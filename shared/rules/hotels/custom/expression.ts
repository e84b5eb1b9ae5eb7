import { checkExpression } from '../../rego/checks/index.js';
import { CompileError } from '../../rego/errors.js';
import type { Body } from '../../rego/syntax/ast.js';
import { mistakesIn, type Mistake } from './mistakes.js';

const MOST_MISTAKES = 5;

/** It can be evaluated only where it has no mistakes. */
export interface CompiledExpression {
  body: Body;
  mistakes: Mistake[];
}

/** Compiles the `require` or the `when` of a custom rule. */
export function compileExpression(text: string): CompiledExpression {
  try {
    const body = checkExpression(text);
    const empty = { message: 'There is no expression.', location: undefined };
    return {
      body,
      mistakes: body.length === 0 ? [empty] : mistakesIn(body).slice(0, MOST_MISTAKES),
    };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const mistakes = error.problems.slice(0, MOST_MISTAKES).map(({ message, location }) => ({
      message: `${asSentence(message)}${adviceOn(text, location?.start)}`,
      location,
    }));
    return { body: [], mistakes };
  }
}

function asSentence(message: string): string {
  return /[.?]$/.test(message) ? message : `${message}.`;
}

const HABITS: [written: RegExp, advice: string][] = [
  [/^(\|\|?|or\b)/i, ' Rego has no "or": write true in [a, b], or put the exception in when.'],
  [/^(&&?|and\b)/i, ' For "and", part the conditions with a semicolon.'],
  [/^!(?!=)/, ' For "not", write not.'],
  [/^['‘’“”]/, ' Put text in straight double quotes.'],
  [/^(hotel|case|demand)\b/, ' Begin a fact with input, as in input.hotel.stars.'],
];

/** For what people bring along from other languages. */
function adviceOn(text: string, start = text.length): string {
  return HABITS.find(([written]) => written.test(text.slice(start)))?.[1] ?? '';
}

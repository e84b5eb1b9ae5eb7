import { describe, expect, it } from 'vitest';
import { BUILTINS } from '../../../../shared/rules/rego/builtins/index.js';
import { LEFT_OUT } from '../../../../shared/rules/rego/builtins/left-out.js';
import { signatureOf } from '../../../../shared/rules/rego/checks/index.js';
import {
  BuiltinError,
  EvaluationError,
  fromJson,
  RegoSet,
} from '../../../../shared/rules/rego/index.js';
import { withBudget } from '../../../../shared/rules/rego/budget.js';
import { evaluate } from './support.js';

const limits = { steps: 1_000_000, memoryBytes: 16 * 1024 * 1024 };
const vertices = Array.from({ length: 30 }, (_, index) => String(index));
const aliases = vertices.map((n) => `k${n}: &a${+n + 1} [*a${n}, *a${n}]`).join('\n');

describe('a small argument that asks for much', () => {
  it.each<[string, unknown?]>([
    ['numbers.range(1, 1e15)'],
    ['net.cidr_expand("::/0")'],
    ['replace(input, "a", input)', 'a'.repeat(10_000)],
    ['concat(input, split(input, ""))', 'a'.repeat(10_000)],
    ['sprintf(input, [1])', '%1000000[1]d'.repeat(100)],
    ['contains(input[0], input[1])', ['a'.repeat(200_000), `${'a'.repeat(50_000)}b`]],
    ['regex.match(input, "")', 'a{1000}'.repeat(100)],
    ['regex.match(input, "")', `(?i)${'[b-\\x{1ffff}]'.repeat(100)}`],
    ['regex.match(input, "")', `[${'[:'.repeat(4000)}`],
    ['regex.find_n("a*b|a", input, -1)', 'a'.repeat(5000)],
    ['yaml.unmarshal(input)', `first: &a0 x\n${aliases}`],
    ['yaml.unmarshal(input)', '- '.repeat(10_000)],
    ['graph.reachable_paths(input, ["0"])', Object.fromEntries(vertices.map((n) => [n, vertices]))],
    ['json.match_schema({}, {"allOf": [{"$ref": "#"}, {"$ref": "#"}]})'],
    ['strings.render_template(input, {})', '{{range 999}}'.repeat(3) + '{{end}}'.repeat(3)],
    ['strings.render_template(input, {})', '{{if 1}}'.repeat(10_000)],
    ['product([1e-29999 | numbers.range(1, 1000)[_]])'],
  ])('spends the budget: %s', (expression, input) => {
    expect(() => evaluate(expression, input, { limits })).toThrow(
      expect.objectContaining({ code: 'eval_budget_error' }),
    );
  });

  it('is not mistaken for an invalid one', () => {
    expect(() => evaluate('regex.is_valid(input)', 'a{1000}'.repeat(100), { limits })).toThrow(
      /budget/,
    );
  });

  it('is matched in linear time, where backtracking would never end', () => {
    const text = `${'a'.repeat(5000)}!`;
    expect(evaluate('regex.match("^(a+)+$", input)', text, { limits })).toBe(false);
    expect(evaluate('glob.match("*a*a*a*a*a*a*a*a*b", [], input)', text, { limits })).toBe(false);
  });
});

describe('every built-in', () => {
  const samples = [null, -1, 0.5, 10n ** 30n, '', 'a.b.c', '\udcff{', [], [[1], 'a'], { a: {} }]
    .map(fromJson)
    .concat(new RegoSet([1]));
  const context = { now: () => 0n, random: () => 0, memo: new Map() };

  it.each(Object.entries(BUILTINS))(
    '%s answers or complains, whatever it is given',
    (name, builtin) => {
      const arity = signatureOf(name)!.args.length;
      for (let index = 0; index < Math.min(samples.length ** arity, 250); index++) {
        const operands = Array.from(
          { length: arity },
          (_, place) =>
            samples[Math.floor((index * 59) / samples.length ** place) % samples.length],
        );
        try {
          withBudget(limits, () => builtin(context, ...operands));
        } catch (error) {
          if (!(error instanceof EvaluationError)) expect(error).toBeInstanceOf(BuiltinError);
        }
      }
    },
  );

  it.each(Object.keys(LEFT_OUT))('%s is refused by name when a policy is compiled', (name) => {
    const operands = signatureOf(name)!.args.map(() => 'input');
    expect(() => evaluate(`${name}(${operands.join(', ')})`)).toThrow(
      `rego_type_error: ${name} is not available`,
    );
  });
});

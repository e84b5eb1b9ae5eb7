/** Finds the tests of a set of modules. */
import {
  compile,
  toText,
  type CompileOptions,
  type Location,
  type Module,
  type Program,
  type Rule,
} from '../index.js';

export interface Test {
  /** As in `data.authz`. */
  package: string;
  /** A second test of one name ends in `#01`, a third in `#02`. */
  name: string;
  /** Where its value is, under `data`. */
  path: string[];
  rule: Rule;
  /** The rest of the head, which names each case of a test that has several. */
  caseKeys: Rule['path'];
  isSkipped: boolean;
}

export interface Suite {
  program: Program;
  sources: CompileOptions['modules'];
  tests: Test[];
}

const TEST_NAME = /^(todo_)?test_/;

/** Throws CompileError. */
export function compileSuite(options: CompileOptions): Suite {
  const program = compile({ ...options, rewrite: namesakeRenamer() });
  const tests = program.modules.flatMap(({ packagePath, rules }) =>
    rules.flatMap((rule) => testOf(packagePath, rule) ?? []),
  );
  return { program, sources: options.modules, tests };
}

export function textAt(sources: Suite['sources'], { file, start, end }: Location): string {
  return sources[file]?.slice(start, end) ?? '';
}

/** As in `data.a["b c"]`. */
export function referenceTo([head = '', ...names]: readonly string[]): string {
  const step = (name: string): string => (/^[\w#]+$/.test(name) ? `.${name}` : `[${toText(name)}]`);
  return head + names.map(step).join('');
}

function testOf(packagePath: readonly string[], rule: Rule): Test | undefined {
  const head = [rule.name, ...rule.path.map((key) => (key.kind === 'scalar' ? key.value : null))];
  const place = head.findIndex((part) => typeof part !== 'string' || TEST_NAME.test(part));
  const own = head[place];
  if (typeof own !== 'string' || rule.isDefault) return undefined;
  const names = head.slice(0, place + 1) as string[];
  return {
    package: referenceTo(['data', ...packagePath]),
    name: referenceTo(names),
    path: [...packagePath, ...names],
    rule,
    caseKeys: rule.path.slice(place),
    isSkipped: own.startsWith('todo_'),
  };
}

/** Rules of one name are alternatives, so a test that passes would hide its namesake that fails. */
function namesakeRenamer(): (module: Module) => Module {
  const counts = new Map<string, number>();
  const rename = (rule: Rule, test: Test | undefined): Rule => {
    if (!test) return rule;
    const fullName = `${test.package}.${test.name}`;
    const count = counts.get(fullName) ?? 0;
    counts.set(fullName, count + 1);
    if (count === 0) return rule;

    const name = `${test.path.at(-1) ?? ''}#${String(count).padStart(2, '0')}`;
    const place = rule.path.length - test.caseKeys.length - 1;
    const key = rule.path[place];
    if (key?.kind !== 'scalar') return { ...rule, name };
    return { ...rule, path: rule.path.with(place, { ...key, value: name }) };
  };
  return (module) => ({
    ...module,
    rules: module.rules.map((rule) => rename(rule, testOf(module.packagePath, rule))),
  });
}

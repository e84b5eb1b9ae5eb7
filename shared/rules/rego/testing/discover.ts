/** Finds the tests of a set of modules. */
import {
  compile,
  toText,
  type CompileOptions,
  type Location,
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
const REPEAT_MARK = /__repeat_(\d+)$/;

/** Throws CompileError. */
export function compileSuite(options: CompileOptions): Suite {
  const program = compile(options);
  const tests = testsOf(program);
  const sources = withRepeatsRenamed(options.modules, tests);
  if (sources === options.modules) return { program, sources, tests };
  const renamed = compile({ ...options, modules: sources });
  return { program: renamed, sources, tests: testsOf(renamed) };
}

export function textAt(sources: Suite['sources'], { file, start, end }: Location): string {
  return sources[file]?.slice(start, end) ?? '';
}

function dotted(names: readonly string[]): string {
  return names.map((name) => (/^\w+$/.test(name) ? `.${name}` : `[${toText(name)}]`)).join('');
}

function testsOf({ modules }: Program): Test[] {
  return modules.flatMap(({ packagePath, rules }) =>
    rules.flatMap((rule) => {
      const head = [
        rule.name,
        ...rule.path.map((key) => (key.kind === 'scalar' ? key.value : null)),
      ];
      const place = head.findIndex((part) => typeof part !== 'string' || TEST_NAME.test(part));
      const own = head[place];
      if (typeof own !== 'string' || rule.isDefault) return [];
      const names = head.slice(0, place + 1) as string[];
      return {
        package: `data${dotted(packagePath)}`,
        name: dotted(names).slice(1).replace(REPEAT_MARK, '#$1'),
        path: [...packagePath, ...names],
        rule,
        caseKeys: rule.path.slice(place),
        isSkipped: own.startsWith('todo_'),
      };
    }),
  );
}

/** Rules of one name are alternatives, so a test that passes would hide its namesake that fails. */
function withRepeatsRenamed(sources: Suite['sources'], tests: Test[]): Suite['sources'] {
  const counts = new Map<string, number>();
  const marks = tests.flatMap((test) => {
    const key = `${test.package}.${test.name}`;
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    const name = test.path.at(-1) ?? '';
    const { location } = test.rule;
    const offset = textAt(sources, location).indexOf(name);
    if (count === 0 || offset < 0) return [];
    const mark = `__repeat_${String(count).padStart(2, '0')}`;
    return { file: location.file, at: location.start + offset + name.length, mark };
  });
  if (marks.length === 0) return sources;

  const renamed = new Map(Object.entries(sources));
  for (const { file, at, mark } of marks.reverse()) {
    const source = renamed.get(file) ?? '';
    renamed.set(file, source.slice(0, at) + mark + source.slice(at));
  }
  return Object.fromEntries(renamed);
}

/** Runs the checks on a set of modules, and gives their rules ready for the evaluator. */
import { CompileError, type Problem } from '../errors.js';
import type { Module, RegoVersion } from '../syntax/ast.js';
import { MAX_PROGRAM_LENGTH, pastLimit, withinCompileLimits } from '../syntax/limits.js';
import { parseModule } from '../syntax/parse.js';
import { Functions, type HostFunctions } from './functions.js';
import { variablesIn, type Clause, type Definition, type RuleNode } from './goals.js';
import { Lowering } from './lower.js';
import { orderBody } from './order.js';
import { Problems } from './problems.js';
import { inDependencyOrder } from './recursion.js';
import { Resolver } from './resolve.js';
import { buildRuleTree, nodesUnder, pathText } from './rule-tree.js';
import { Globals, type Setting } from './setting.js';
import { checkRuleTypes, type RuleTypes } from './type-check.js';
import { FreshNames } from './variables.js';

export interface CheckOptions {
  /** Source by the name of its file. */
  readonly modules: Readonly<Record<string, string>>;
  readonly hostFunctions?: HostFunctions | undefined;
  /** For every module. Without it, each module's own is worked out. */
  readonly version?: RegoVersion | undefined;
  /** Refuses unused imports, arguments and variables, as `opa check --strict` does. */
  readonly strict?: boolean | undefined;
  /** Changes each module after it is parsed, and before it is checked. */
  readonly rewrite?: ((module: Module) => Module) | undefined;
}

export interface CheckedProgram {
  readonly modules: readonly Module[];
  readonly root: RuleNode;
  readonly functions: Functions;
  readonly types: RuleTypes;
  /** By the `pathText` of their package. */
  readonly ruleNames: ReadonlyMap<string, ReadonlySet<string>>;
}

/** Throws CompileError. */
export function checkModules(options: CheckOptions): CheckedProgram {
  const modules = parseAll(options).map((module) => options.rewrite?.(module) ?? module);
  return withinCompileLimits(() => {
    const problems = new Problems();
    const root = buildRuleTree(modules, problems);
    problems.throwIfAny();

    const functions = new Functions(root, options.hostFunctions ?? {});
    const ruleNames = ruleNamesOf(modules);
    const shared = {
      functions,
      problems,
      strict: options.strict ?? false,
      names: new FreshNames(),
    };
    const settings = new Map(
      modules.map((module) => {
        const { packagePath, imports, version } = module;
        const globals = new Globals(
          packagePath,
          ruleNames.get(pathText(packagePath)) ?? new Set(),
          imports,
        );
        return [module, { ...shared, globals, version }];
      }),
    );
    const definitions = nodesUnder(root).flatMap((node) => node.definitions);
    const settingOf = ({ module }: Definition) => settings.get(module) as Setting;

    for (const each of definitions) each.clauses = clausesOf(each, settingOf(each));
    for (const setting of settings.values()) setting.globals.checkImports(setting);
    functions.checkAvailable(problems);
    problems.throwIfAny();

    for (const each of definitions)
      for (const clause of each.clauses) order(clause, settingOf(each));
    problems.throwIfAny();

    const nodes = inDependencyOrder(root, problems);
    problems.throwIfAny();

    const types = checkRuleTypes(root, nodes, problems);
    problems.throwIfAny();
    return { modules, root, functions, types, ruleNames };
  });
}

/** In the order of their names, so that no result depends on the order in which they came. */
function parseAll({ modules, version }: CheckOptions): Module[] {
  const sources = Object.entries(modules).sort(([a], [b]) => (a < b ? -1 : 1));
  if (sources.reduce((length, [, source]) => length + source.length, 0) > MAX_PROGRAM_LENGTH) {
    throw pastLimit(`the modules together are longer than ${MAX_PROGRAM_LENGTH} characters`);
  }
  const problems: Problem[] = [];
  const parsed = withinCompileLimits(() =>
    sources.flatMap(([file, source]) => {
      try {
        return [parseModule(source, file, version)];
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        problems.push(...error.problems);
        return [];
      }
    }),
  );
  if (problems.length > 0) throw new CompileError(problems);
  return parsed;
}

function ruleNamesOf(modules: readonly Module[]): Map<string, Set<string>> {
  const byPackage = new Map<string, Set<string>>();
  for (const { packagePath, rules } of modules) {
    const names = byPackage.get(pathText(packagePath)) ?? new Set();
    byPackage.set(pathText(packagePath), names);
    for (const { name } of rules) names.add(name);
  }
  return byPackage;
}

function clausesOf({ rule, keyCount }: Definition, setting: Setting): Clause[] {
  return rule.branches.map((branch) => {
    const { args, path, value, body, location } = new Resolver(setting).branch(rule, branch);
    const lowering = new Lowering(setting);
    const patterns = args.map((arg) => lowering.argument(arg));
    lowering.body(body);
    const keys = path.slice(path.length - keyCount).map((key) => lowering.plain(key));
    return { args: patterns, keys, value: lowering.plain(value), body: lowering.goals, location };
  });
}

function order(clause: Clause, setting: Setting): void {
  const { args, keys, value, body } = clause;
  // Only a variable that was declared as an argument has been renamed.
  const declared = variablesIn(args).filter(({ name }) => name.includes('$'));
  const bound = new Set(declared.map(({ name }) => name));
  clause.body = orderBody(body, bound, [...args, ...keys, value], setting);
}

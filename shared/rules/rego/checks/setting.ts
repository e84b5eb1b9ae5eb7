/** What the passes need to know about where a rule or a query stands. */
import type { Import, RegoVersion } from '../syntax/ast.js';
import type { Functions } from './functions.js';
import type { Problems } from './problems.js';
import type { FreshNames } from './variables.js';

export interface Setting {
  readonly globals: Globals;
  readonly functions: Functions;
  readonly version: RegoVersion;
  /** Whatever is unused is a fault. */
  readonly strict: boolean;
  readonly names: FreshNames;
  readonly problems: Problems;
}

/** The names that mean something throughout a module: its imports, and its package's rules. */
export class Globals {
  private readonly imported: ReadonlyMap<string, Import>;
  private readonly used = new Set<string>();

  constructor(
    private readonly packagePath: readonly string[],
    private readonly ruleNames: ReadonlySet<string>,
    private readonly imports: readonly Import[],
  ) {
    this.imported = new Map(imports.map((each) => [each.alias, each]));
  }

  /** The full path that the name stands for, from `input` or `data`. */
  use(name: string): readonly string[] | undefined {
    this.used.add(name);
    const path = this.imported.get(name)?.path;
    return path ?? (this.ruleNames.has(name) ? ['data', ...this.packagePath, name] : undefined);
  }

  /** Call it once every rule has been resolved. */
  checkImports({ version, strict, problems }: Setting): void {
    for (const each of this.imports) {
      const { alias, path, location } = each;
      if ((version === 'v1' || strict) && this.imported.get(alias) !== each) {
        problems.add('rego_compile_error', `${alias} is imported more than once`, location);
      }
      if (strict && !this.used.has(alias)) {
        problems.add('rego_compile_error', `import ${path.join('.')} unused`, location);
      }
    }
  }
}

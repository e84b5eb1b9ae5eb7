/** From source to syntax trees. Each function throws CompileError. */
import { CompileError } from '../errors.js';
import type { Body, Import, Module, RegoVersion } from './ast.js';
import { withinCompileLimits } from './limits.js';
import { ModuleParser } from './module-parser.js';
import { scan } from './scanner.js';
import { further, Mismatch } from './token-reader.js';

/** Without a version, it is read as version 1 and, failing that, as version 0. */
export function parseModule(source: string, file: string, version?: RegoVersion): Module {
  const { tokens, comments } = scan(source, file);
  const reading = (each: RegoVersion) => () => new ModuleParser(tokens, each).module(comments);
  if (version === undefined) return firstThatFits(reading('v1'), reading('v0'));
  const module = firstThatFits(reading(version));
  return version === 'v1' ? { ...module, version } : module;
}

/** What a query may be given to stand in for the head of a module. */
export interface QueryScope {
  /** As in `authz.rules`. */
  readonly package?: string | undefined;
  /** As in `data.roles as r`. */
  readonly imports?: readonly string[] | undefined;
}

export interface Query {
  readonly body: Body;
  readonly packagePath: readonly string[] | undefined;
  readonly imports: readonly Import[];
}

export function parseQuery(source: string, scope: QueryScope = {}): Query {
  const parserOf = (text: string) => new ModuleParser(scan(text, '').tokens, 'v1');
  return firstThatFits(() => {
    const parser = parserOf(source);
    const imports = (scope.imports ?? []).flatMap((text) => parser.importFrom(parserOf(text)));
    const packagePath =
      scope.package === undefined ? undefined : parserOf(scope.package).dottedName();
    return { body: parser.query(), packagePath, imports };
  });
}

function firstThatFits<Result>(...readings: (() => Result)[]): Result {
  return withinCompileLimits(() => {
    const mismatches: Mismatch[] = [];
    for (const read of readings) {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof Mismatch)) throw error;
        mismatches.push(error);
      }
    }
    const { message, location } = mismatches.reduce(further);
    throw new CompileError([{ code: 'rego_parse_error', message, location }]);
  });
}

/** What a function's name refers to: rules, a function of the host's, or a built-in. */
import { LEFT_OUT } from '../builtins/left-out.js';
import type { Location } from '../errors.js';
import type { Callee, RuleNode } from './goals.js';
import type { Problems } from './problems.js';
import { nodeAt, pathText } from './rule-tree.js';
import { signatureOf } from './signatures.js';

/** The functions that the host adds, such as `ds.check`, with how many arguments each takes. */
export type HostFunctions = Readonly<Record<string, number>>;

export function calleeText(callee: Callee): string {
  return typeof callee === 'string' ? callee : pathText(callee.path);
}

export function whyLeftOut(name: string): string | undefined {
  return Object.hasOwn(LEFT_OUT, name)
    ? `${name} is not available: ${LEFT_OUT[name] ?? ''}`
    : undefined;
}

export class Functions {
  private readonly calls: { name: string; location: Location }[] = [];

  /** @param replaced The built-ins that some `with` replaces. */
  constructor(
    readonly root: RuleNode,
    private readonly host: HostFunctions,
    private readonly replaced = new Set<string>(),
  ) {}

  /** For a query, which must leave no trace on the program. */
  copy(): Functions {
    return new Functions(this.root, this.host, new Set(this.replaced));
  }

  /** A rule with one value counts as a function without arguments. */
  find(name: readonly string[]): { callee: Callee; arity: number } | undefined {
    if (name[0] === 'data') {
      const node = nodeAt(this.root, name.slice(1));
      const rule = node?.definitions[0]?.rule;
      return node && rule && { callee: node, arity: rule.args?.length ?? 0 };
    }
    const callee = name.join('.');
    const arity = this.isHosts(callee) ? this.host[callee] : signatureOf(callee)?.args.length;
    return arity === undefined ? undefined : { callee, arity };
  }

  noteCall(callee: Callee, location: Location): void {
    if (typeof callee === 'string' && !this.isHosts(callee))
      this.calls.push({ name: callee, location });
  }

  noteReplaced(callee: Callee): void {
    if (typeof callee === 'string') this.replaced.add(callee);
  }

  /** A built-in that is left out may be called only by a program that puts another in its place. */
  checkAvailable(problems: Problems): void {
    for (const { name, location } of this.calls.splice(0)) {
      const reason = whyLeftOut(name);
      if (reason && !this.replaced.has(name)) problems.add('rego_type_error', reason, location);
    }
  }

  private isHosts(name: string): boolean {
    return Object.hasOwn(this.host, name);
  }
}

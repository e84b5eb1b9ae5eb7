/** Reads a module: its package, its imports, and its rules with their `# METADATA` comments. */
import type { Annotation, Import, Module, Rule } from './ast.js';
import { RuleParser } from './rule-parser.js';
import { FUTURE_KEYWORDS, type Comment } from './scanner.js';
import { namesIn } from './term-parser.js';

export class ModuleParser extends RuleParser {
  private pending: Annotation[] = [];

  module(comments: readonly Comment[]): Module {
    this.pending = annotationsIn(comments).reverse();
    const annotations = this.annotationsHere();
    const start = this.peek().location;
    if (!this.takeKeyword('package')) this.expected('`package`');
    const packagePath = this.dottedName();
    const location = this.since(start);

    const imports: Import[] = [];
    const rules: Rule[] = [];
    while (this.peek().type !== 'end') {
      if (this.atKeyword('import') && !this.touches('[', 1)) imports.push(...this.import());
      else for (const rule of this.rules(this.annotationsHere())) rules.push(rule);
      this.take(';');
    }
    const version = this.needsVersion1 ? 'v1' : 'v0';
    return { file: start.file, version, packagePath, imports, rules, annotations, location };
  }

  /** Takes on the import that is all of another parser's source. */
  importFrom(other: ModuleParser): Import[] {
    const imports = other.importedPath();
    for (const word of other.imported) this.imported.add(word);
    return imports;
  }

  /** What follows the word `import`. An import of keywords takes effect, and gives nothing. */
  private importedPath(): Import[] {
    const start = this.peek().location;
    const path = this.dottedName();
    const alias = this.takeKeyword('as') ? this.name('a name') : undefined;
    const location = this.since(start);
    if (path[0] === 'input' || path[0] === 'data') {
      return [{ path, alias: alias ?? (path.at(-1) as string), location }];
    }
    if (alias !== undefined) this.fail('only an import of input or data takes `as`', location);
    for (const word of this.keywordsOf(path.join('.')) ??
      this.fail(unknownImport(path), location)) {
      this.imported.add(word);
    }
    return [];
  }

  dottedName(): string[] {
    const { location } = this.peek();
    const head = { kind: 'var', name: this.name('a name'), location } as const;
    const path = this.path();
    this.checkChain(path.length);
    const names = namesIn({ kind: 'ref', head, path, location });
    return names ?? this.fail('the parts of this name must be strings', this.since(location));
  }

  private import(): Import[] {
    this.next();
    return this.importedPath();
  }

  private keywordsOf(name: string): readonly string[] | undefined {
    if (name === 'rego.v1') {
      this.version = 'v1';
      this.needsVersion1 = true;
    }
    if (name === 'rego.v1' || name === 'future.keywords') return FUTURE_KEYWORDS;
    const word = [...FUTURE_KEYWORDS, 'not'].find((each) => name === `future.keywords.${each}`);
    if (word === undefined) return undefined;
    return word === 'every' ? [word, 'in'] : [word];
  }

  /** Those between the statement before and the next token. */
  private annotationsHere(): Annotation[] {
    const here: Annotation[] = [];
    const { start } = this.peek().location;
    while ((this.pending.at(-1)?.location.start ?? Infinity) < start) {
      here.push(this.pending.pop() as Annotation);
    }
    return here;
  }
}

function unknownImport(path: string[]): string {
  return `cannot import ${path.join('.')}: import from data or input, or future.keywords or rego.v1`;
}

function annotationsIn(comments: readonly Comment[]): Annotation[] {
  const blocks: { lines: string[]; location: Comment['location'] }[] = [];
  for (const { text, location } of comments) {
    if (location.column !== 1) continue;
    const last = blocks.at(-1);
    if (text.trim() === 'METADATA') blocks.push({ lines: [], location });
    else if (last && location.line === last.location.line + last.lines.length + 1)
      last.lines.push(text);
  }
  return blocks.map(({ lines, location }) => ({ yaml: lines.join('\n'), location }));
}

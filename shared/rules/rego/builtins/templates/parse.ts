/** The syntax of Go's text/template, without `define`, `template` and `block`. */
import { spendOnArray } from '../../budget.js';
import { BuiltinError } from '../../errors.js';
import { parseNumber, type Value } from '../../values/index.js';
import { readJson } from '../encodings/json.js';
import { assertShallow } from '../support/depth.js';

export type Operand =
  | { kind: 'literal'; value: Value }
  | { kind: 'function'; name: string }
  /** From `.`, a variable or a pipeline in brackets. */
  | { kind: 'fields'; from: string | Pipeline; fields: string[] };

export interface Pipeline {
  variables: string[];
  /** With `:=`, and not `=`. */
  declares: boolean;
  commands: Operand[][];
}

export type Node =
  | string
  | { kind: 'break' | 'continue' }
  | { kind: 'print'; pipeline: Pipeline }
  | { kind: 'if' | 'with' | 'range'; pipeline: Pipeline; body: Node[]; otherwise: Node[] };

const TOKEN =
  /\s+-\}\}\s*|\s*(\}\}|"(?:\\.|[^"\\\n])*"|`[^`]*`|:=|[(|,=]|(?:\)|\$\w*|(?=\.\D))(?:\.[\p{L}\p{N}_]*)*|[\w.+-]+)/uy;
const COMMENT = /\s?\/\*.*?\*\/(?:\s-\}\}\s*|\}\})/sy;
const WORDS = new Map([
  ['true', true],
  ['false', false],
  ['nil', null],
]);

export function templateError(cause: string): never {
  throw new BuiltinError(`template: ${cause}`);
}

export class TemplateParser {
  private at = 0;
  /** What is left of the action in hand. */
  private tokens: string[] = [];

  constructor(
    private readonly text: string,
    private readonly isFunction: (name: string) => boolean,
  ) {
    spendOnArray(4 * text.length);
  }

  template(): Node[] {
    const [nodes, closer] = this.nodes(1);
    return closer === undefined ? nodes : templateError(`unexpected {{${closer}}}`);
  }

  /** Up to `end` or `else`, which it names, or to the end of the text. */
  private nodes(depth: number): [Node[], closer?: string] {
    const nodes: Node[] = [];
    for (;;) {
      const open = this.text.indexOf('{{', this.at);
      if (open < 0) return [[...nodes, this.text.slice(this.at)]];
      const trims = /^-\s/.test(this.text.slice(open + 2, open + 4));
      const literal = this.text.slice(this.at, open);
      nodes.push(trims ? literal.trimEnd() : literal);
      this.at = open + (trims ? 3 : 2);
      if (this.match(COMMENT)) continue;
      this.readAction();
      const closer = this.take('end', 'else');
      if (closer !== undefined) return [nodes, closer];
      nodes.push(this.action(depth));
    }
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private readAction(): void {
    const tokens: string[] = [];
    for (;;) {
      const [, token = '}}'] = this.match(TOKEN) ?? templateError('unclosed action');
      if (token === '}}') break;
      tokens.push(token);
    }
    this.tokens = tokens.reverse();
  }

  private take<Word extends string>(...words: Word[]): Word | undefined {
    const word = words.find((each) => each === this.tokens.at(-1));
    if (word !== undefined) this.tokens.pop();
    return word;
  }

  private action(depth: number): Node {
    const jump = this.take('break', 'continue');
    if (jump) return { kind: jump };
    const kind = this.take('if', 'with', 'range');
    const pipeline = this.pipeline(depth);
    if (this.tokens.length > 0) templateError('unexpected right paren');
    if (!kind) return { kind: 'print', pipeline };

    const [body, closer] = this.nodes(depth + 1);
    if (closer === 'end') return { kind, pipeline, body, otherwise: [] };
    if (closer === undefined) templateError('unexpected EOF');
    // `else if` shares its `end` with the `if` before it.
    if (this.tokens.at(-1) === kind)
      return { kind, pipeline, body, otherwise: [this.action(depth + 1)] };
    const [otherwise, last] = this.nodes(depth + 1);
    return last === 'end' ? { kind, pipeline, body, otherwise } : templateError('expected end');
  }

  private pipeline(depth: number): Pipeline {
    assertShallow(depth, 'the template');
    const count = this.tokens.at(-2) === ',' ? 3 : 1;
    const sign = this.tokens.at(-count - 1);
    const head = sign === ':=' || sign === '=' ? this.tokens.splice(-count - 1) : [];
    const commands: Operand[][] = [];
    do {
      const command: Operand[] = [];
      while (!/^[|)]/.test(this.tokens.at(-1) ?? '|')) command.push(this.operand(depth));
      commands.push(command.length > 0 ? command : templateError('missing value for command'));
    } while (this.take('|'));
    const variables = head.filter((token) => token.startsWith('$')).reverse();
    return { variables, declares: sign === ':=', commands };
  }

  private operand(depth: number): Operand {
    const token = this.tokens.pop() ?? '';
    const word = WORDS.get(token);
    if (word !== undefined) return { kind: 'literal', value: word };
    if (token.startsWith('"')) return { kind: 'literal', value: readJson(token) as string };
    if (token.startsWith('`')) return { kind: 'literal', value: token.slice(1, -1) };
    const number = parseNumber(token);
    if (number !== undefined) return { kind: 'literal', value: number };
    if (token === '(') {
      const from = this.pipeline(depth + 1);
      const closing = this.tokens.pop() ?? templateError('unclosed left paren');
      return { kind: 'fields', from, fields: closing.split('.').slice(1) };
    }
    if (/^[.$]/.test(token)) {
      const [from = '', ...fields] = token.split('.');
      return { kind: 'fields', from: from || '.', fields: fields.filter(Boolean) };
    }
    if (!this.isFunction(token)) templateError(`function "${token}" not defined`);
    return { kind: 'function', name: token };
  }
}

/** YAML as OPA reads and writes it: version 1.1's words for true and false, and JSON's values. */
import {
  Composer,
  Document,
  isAlias,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Pair,
  Parser,
  Scalar,
  YAMLMap,
  YAMLSeq,
  type CST,
  type ParsedNode,
} from 'yaml';
import { spendMemory, spendSteps } from '../../budget.js';
import { BuiltinError } from '../../errors.js';
import {
  isArray,
  numberOf,
  RegoObject,
  stringifyJson,
  toPlainText,
  type Value,
} from '../../values/index.js';
import { textOf } from '../support/bytes.js';
import { assertShallow } from '../support/depth.js';
import { fromBase64 } from './base64.js';
import { readJson } from './json.js';

const STEPS_PER_DOCUMENT = 2000;
const STEPS_PER_CHARACTER = 30;
const BYTES_PER_CHARACTER = 200;

const NULL = /^(~|null|Null|NULL|)$/;
const TRUE = /^([yY]|yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^([nN]|no|No|NO|false|False|FALSE|off|Off|OFF)$/;
const NOT_FINITE = /^([-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN))$/;
const INTEGER = /^([-+]?)(0x[\da-f]{1,16}|0b[01]{1,64}|0o?[0-7]{1,22}|0|[1-9]\d{0,19})$/i;
const FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i;
/** Dates and numbers in base 60 are read as strings, but other readers would not. */
const TIME = /^(\d{4}-\d\d?-\d\d?([Tt ]\d.*)?|[-+]?\d[\d_]*:[\d:]+(\.[\d_]*)?)$/;

function spendOnYaml(length: number): void {
  spendSteps(STEPS_PER_DOCUMENT + STEPS_PER_CHARACTER * length);
  spendMemory(BYTES_PER_CHARACTER * length);
}

/** What a scalar without quotes means. */
function resolve(text: string): Value {
  if (NULL.test(text)) return null;
  if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
  const digits = text.startsWith('_') ? text : text.replaceAll('_', '');
  const [, sign, whole] = INTEGER.exec(digits) ?? [];
  if (whole !== undefined) {
    const size = BigInt(whole.replace(/^0(?=\d)/, '0o'));
    if (size < 2n ** 64n) return numberOf(sign === '-' ? -size : size);
  }
  return FLOAT.test(digits) && Number.isFinite(Number(digits)) ? numberOf(Number(digits)) : text;
}

/** The first document of the text. */
export function readYaml(text: string): Value {
  spendOnYaml(text.length);
  const lines = new LineCounter();
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const [document] = composer.compose(tokensOf(text, lines), true, text.length);
  const [error] = document?.errors ?? [];
  if (!error) return new YamlReader().read(document?.contents ?? null);
  const { line } = lines.linePos(error.pos[0]);
  throw new BuiltinError(`yaml: line ${line}: did not find well-formed YAML: ${error.message}`);
}

function* tokensOf(text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    assertShallow(parser.stack.length, 'the YAML');
  }
  yield* parser.end();
}

class YamlReader {
  private readonly anchors = new Map<string, { value: Value; size: number }>();
  /** How many values have been read, those behind an alias counted each time. */
  private size = 0;

  read(node: ParsedNode | null): Value {
    if (node === null) return null;
    if (isAlias(node)) {
      const anchored = this.anchors.get(node.source);
      if (!anchored) throw new BuiltinError(`yaml: unknown anchor '${node.source}' referenced`);
      spendSteps(anchored.size);
      this.size += anchored.size;
      return anchored.value;
    }
    const before = this.size++;
    const value = isScalar(node)
      ? scalarOf(node)
      : isSeq(node)
        ? node.items.map((item) => this.read(item))
        : this.object(node);
    if (node.anchor) this.anchors.set(node.anchor, { value, size: this.size - before });
    return value;
  }

  private object({ items }: YAMLMap.Parsed): RegoObject {
    const object = new RegoObject();
    for (const item of items) {
      const [key, value] = [this.read(item.key), this.read(item.value)];
      if (key === null || isArray(key) || key instanceof RegoObject) {
        throw new BuiltinError(`yaml: invalid map key: ${stringifyJson(key)}`);
      }
      if (key !== '<<' || !isScalar(item.key) || item.key.type !== Scalar.PLAIN) {
        object.set(toPlainText(key), value);
        continue;
      }
      for (const merged of isArray(value) ? value.toReversed() : [value]) {
        if (!(merged instanceof RegoObject)) {
          throw new BuiltinError('yaml: map merge requires map or sequence of maps as the value');
        }
        for (const [name, inherited] of merged.unordered()) object.set(name, inherited);
      }
    }
    return object;
  }
}

function scalarOf({ source, tag, type }: Scalar.Parsed): Value {
  const kind = tag?.replace('tag:yaml.org,2002:', '');
  if (kind === 'binary') return textOf(fromBase64(source));
  if (kind === undefined ? type !== Scalar.PLAIN : !/^(null|bool|int|float)$/.test(kind))
    return source;
  if (NOT_FINITE.test(source)) throw new BuiltinError(`json: unsupported value: ${source}`);
  return resolve(source);
}

export function writeYaml(value: Value): string {
  const json = stringifyJson(value, ' ');
  spendOnYaml(json.length);
  const document = new Document(null, { schema: 'failsafe' });
  document.contents = nodeOf(readJson(json));
  return document.toString({ indentSeq: false, lineWidth: 0, singleQuote: true });
}

const KEY_ORDER = new Intl.Collator('en', { numeric: true });

/** By code point, except that digits go by the number that they make. */
function compareKeys(one: string, other: string): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  const isInDigits = /\d/.test(one.charAt(at) + other.charAt(at));
  if (isInDigits) return KEY_ORDER.compare(one, other);
  return one < other ? -1 : 1;
}

function nodeOf(value: Value, depth = 1): Scalar | YAMLSeq | YAMLMap {
  assertShallow(depth, 'the YAML');
  if (isArray(value))
    return Object.assign(new YAMLSeq(), { items: value.map((item) => nodeOf(item, depth + 1)) });
  if (value instanceof RegoObject) {
    const items = (value.entries() as [string, Value][])
      .sort(([one], [other]) => compareKeys(one, other))
      .map(([key, item]) => new Pair(nodeOf(key), nodeOf(item, depth + 1)));
    return Object.assign(new YAMLMap(), { items });
  }
  const scalar = new Scalar(toPlainText(value));
  const isMistakable =
    typeof value === 'string' &&
    (resolve(value) !== value || NOT_FINITE.test(value) || TIME.test(value) || value === '<<');
  if (isMistakable) scalar.type = Scalar.QUOTE_DOUBLE;
  return scalar;
}

/** Reads JSON text without rounding its numbers, which `JSON.parse` would do. */
import { ITEM_BYTES, spendMemory, spendOnArray, spendOnString, spendSteps } from '../budget.js';
import { checkDepth, JsonError } from './json.js';
import { parseNumber } from './number.js';
import { interned, wellFormed } from './strings.js';
import { RegoObject, type Value } from './value.js';

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORDS = [
  ['true', true],
  ['false', false],
  ['null', null],
] as const;

/** Throws JsonError, which names the line and the column. */
export function parseJson(text: string): Value {
  spendOnString(text.length);
  const reader = new JsonReader(text);
  const value = reader.value(1);
  if (reader.next() !== undefined) reader.fail('the end of the text');
  return value;
}

class JsonReader {
  private at = 0;

  constructor(private readonly text: string) {}

  value(depth: number): Value {
    spendSteps(2);
    const first = this.next();
    if (first === '"') return this.string();
    if (first === '[') return this.array(depth);
    if (first === '{') return this.object(depth);
    for (const [word, value] of WORDS) {
      if (!this.text.startsWith(word, this.at)) continue;
      this.at += word.length;
      return value;
    }
    NUMBER.lastIndex = this.at;
    const digits = NUMBER.exec(this.text)?.[0] ?? this.fail('a value');
    const number = parseNumber(digits) ?? this.fail('a number that is not so large');
    this.at += digits.length;
    return number;
  }

  /** The next character that is not white space. */
  next(): string | undefined {
    if (this.text.charCodeAt(this.at) <= 32) {
      SPACE.lastIndex = this.at;
      SPACE.test(this.text);
      this.at = SPACE.lastIndex;
    }
    return this.text[this.at];
  }

  fail(expected: string): never {
    const lines = this.text.slice(0, this.at).split('\n');
    const column = (lines.at(-1)?.length ?? 0) + 1;
    throw new JsonError(`expected ${expected} at line ${lines.length}, column ${column}`);
  }

  private take(character: string): boolean {
    if (this.next() !== character) return false;
    this.at++;
    return true;
  }

  private string(): string {
    let end = this.at + 1;
    while (end < this.text.length && this.text[end] !== '"') end += this.text[end] === '\\' ? 2 : 1;
    let string: string;
    try {
      string = JSON.parse(this.text.slice(this.at, end + 1)) as string;
    } catch {
      this.fail('a well-formed string');
    }
    this.at = end + 1;
    return wellFormed(string);
  }

  private array(depth: number): Value {
    checkDepth(depth);
    spendOnArray(0);
    const items: Value[] = [];
    this.at++;
    if (this.take(']')) return items;
    do {
      spendMemory(ITEM_BYTES);
      items.push(this.value(depth + 1));
    } while (this.take(','));
    return this.take(']') ? items : this.fail('"," or "]"');
  }

  private object(depth: number): Value {
    checkDepth(depth);
    const object = new RegoObject();
    this.at++;
    if (this.take('}')) return object;
    do {
      const key = this.next() === '"' ? this.string() : this.fail('a key in double quotes');
      if (!this.take(':')) this.fail('":"');
      object.set(interned(key), this.value(depth + 1));
    } while (this.take(','));
    return this.take('}') ? object : this.fail('"," or "}"');
  }
}

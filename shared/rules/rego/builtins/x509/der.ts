/** Enough of DER to read certificates. */
import { ENTRY_BYTES, spendMemory, spendSteps } from '../../budget.js';
import { BuiltinError } from '../../errors.js';

export function malformed(): never {
  throw new BuiltinError('x509: malformed certificate');
}

const BMP_STRING = 0x1e;
const LONGEST_INTEGER = 2048;

export class Element {
  private constructor(
    readonly tag: number,
    /** With its tag and length. */
    readonly raw: Buffer,
    readonly content: Buffer,
  ) {}

  /** The elements that follow one another in these bytes. */
  static allIn(bytes: Buffer): Element[] {
    const elements: Element[] = [];
    for (let at = 0; at < bytes.length;) {
      spendSteps(10);
      spendMemory(4 * ENTRY_BYTES);
      const [tag = 0, first = malformed()] = [bytes[at], bytes[at + 1]];
      const lengthBytes = first < 0x80 ? 0 : first - 0x80;
      const start = at + 2 + lengthBytes;
      if (first === 0x80 || lengthBytes > 4 || start > bytes.length) malformed();
      const end = start + (lengthBytes === 0 ? first : bytes.readUIntBE(at + 2, lengthBytes));
      if (end > bytes.length) malformed();
      elements.push(new Element(tag, bytes.subarray(at, end), bytes.subarray(start, end)));
      at = end;
    }
    return elements;
  }

  static in(bytes: Buffer): Element {
    return Element.allIn(bytes)[0] ?? malformed();
  }

  children(): Element[] {
    return Element.allIn(this.content);
  }

  child(index: number): Element {
    return this.children().at(index) ?? malformed();
  }

  integer(): bigint {
    const { content } = this;
    if (content.length === 0 || content.length > LONGEST_INTEGER) malformed();
    return BigInt.asIntN(8 * content.length, BigInt(`0x${content.toString('hex')}`));
  }

  text(): string {
    const { tag, content } = this;
    if (tag !== BMP_STRING) return content.toString();
    return content.length % 2 === 0
      ? Buffer.from(content).swap16().toString('utf16le')
      : malformed();
  }

  /** An object identifier's numbers. */
  arcs(): number[] {
    spendSteps(this.content.length);
    const arcs: number[] = [];
    let arc = 0;
    for (const byte of this.content) {
      arc = arc * 128 + (byte & 0x7f);
      if (arc > 2 ** 32) malformed();
      if (byte >= 0x80) continue;
      const top = Math.min(Math.floor(arc / 40), 2);
      arcs.push(...(arcs.length === 0 ? [top, arc - 40 * top] : [arc]));
      arc = 0;
    }
    return arcs;
  }

  oid(): string {
    return this.arcs().join('.');
  }

  /** As in `2030-01-31T12:00:00Z`. A year of two digits is from 1950 to 2049. */
  time(): string {
    const text = this.text();
    const century = text.length > 13 ? '' : text < '50' ? '20' : '19';
    const digits = /^\d{14}Z$/.exec(century + text)?.[0] ?? malformed();
    return digits.replace(/(....)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:');
  }
}

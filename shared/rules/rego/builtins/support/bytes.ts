/**
 * A string in OPA is any bytes. Here a byte that is not part of UTF-8 is held as a lone surrogate,
 * U+DC80 to U+DCFF, so that a decoded key or digest is encoded again without loss.
 */
import { spendMemory, spendOnString, spendSteps } from '../../budget.js';

const STRAY_BYTE_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;
const MOST_BYTES_PER_UNIT = 3;
const STEPS_PER_CONVERSION = 15;

const ENCODER = new TextEncoder();
const DECODER = new TextDecoder('utf-8', { ignoreBOM: true });

export function bytesOf(text: string): Uint8Array {
  spendSteps(STEPS_PER_CONVERSION + (text.length >> 3));
  spendMemory(MOST_BYTES_PER_UNIT * text.length);
  if (!STRAY_BYTE.test(text)) return ENCODER.encode(text);

  spendSteps(4 * text.length);
  const bytes = new Uint8Array(MOST_BYTES_PER_UNIT * text.length);
  let length = 0;
  text.split(STRAY_BYTE).forEach((part, index) => {
    if (index % 2 === 0) length += ENCODER.encodeInto(part, bytes.subarray(length)).written;
    else bytes[length++] = part.charCodeAt(0) - STRAY_BYTE_BASE;
  });
  return bytes.subarray(0, length);
}

export function textOf(bytes: Uint8Array): string {
  spendSteps(STEPS_PER_CONVERSION);
  spendOnString(bytes.length);
  const whole = DECODER.decode(bytes);
  if (!whole.includes('\ufffd')) return whole;

  spendSteps(4 * bytes.length);
  const characters: string[] = [];
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at] ?? 0;
    const sequence = bytes.subarray(at, at + sequenceLengthOf(first));
    const character = DECODER.decode(sequence);
    const isWellFormed = !character.includes('\ufffd') || sequence.join() === '239,191,189';
    characters.push(isWellFormed ? character : String.fromCharCode(STRAY_BYTE_BASE + first));
    at += isWellFormed ? sequence.length : 1;
  }
  return characters.join('');
}

/** How many bytes a character of UTF-8 has, by its first. */
export function sequenceLengthOf(first: number): number {
  return first < 0xc2 ? 1 : Math.min(Math.clz32(~first << 24), 4);
}

export function hexOf(code: number, digits: number): string {
  return code.toString(16).padStart(digits, '0');
}

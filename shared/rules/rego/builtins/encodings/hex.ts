import { spendMemory, spendOnArray, spendOnString, spendSteps } from '../../budget.js';
import { BuiltinError } from '../../errors.js';
import { bytesOf, hexOf } from '../support/bytes.js';

const PAIRS = Array.from({ length: 256 }, (_, byte) => hexOf(byte, 2));

export function toHex(bytes: Uint8Array): string {
  spendOnArray(bytes.length);
  spendOnString(2 * bytes.length);
  return Array.from(bytes, (byte) => PAIRS[byte]).join('');
}

export function fromHex(text: string): Uint8Array {
  const [stranger] = bytesOf(/[^\da-f]/iu.exec(text)?.[0] ?? '');
  if (stranger !== undefined) {
    const character = String.fromCharCode(stranger);
    const shown = /\p{C}/u.test(character) ? '' : ` '${character}'`;
    throw new BuiltinError(
      `encoding/hex: invalid byte: U+${hexOf(stranger, 4).toUpperCase()}${shown}`,
    );
  }
  if (text.length % 2 === 1) throw new BuiltinError('encoding/hex: odd length hex string');
  spendSteps(text.length);
  spendMemory(text.length);
  return new Uint8Array(text.length / 2).map((_, index) =>
    parseInt(text.slice(2 * index, 2 * index + 2), 16),
  );
}

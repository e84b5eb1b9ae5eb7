import { spendOnString, spendSteps } from '../../budget.js';

export interface PemBlock {
  label: string;
  bytes: Buffer;
  /** Where the text goes on, after the block's last line. */
  end: number;
}

const BLOCK =
  /^-----BEGIN ([A-Z\d ]{1,40})-----([\sA-Za-z\d+/=]*)-----END \1-----[ \t]*(?:\r?\n|$)/gm;

export function pemBlocksIn(text: string): PemBlock[] {
  spendSteps(text.length >> 2);
  spendOnString(text.length);
  return Array.from(text.matchAll(BLOCK), ({ 0: whole, 1: label = '', 2: body = '', index }) => ({
    label,
    bytes: Buffer.from(body, 'base64'),
    end: index + whole.length,
  }));
}

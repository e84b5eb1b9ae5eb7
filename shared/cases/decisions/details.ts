/**
 * The large part of a decision: its request and its answer. Compressed, 1,000 hotels fit one
 * document with room to spare; a request that does not compress is spread over several.
 */
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import type { EvaluateRequest, EvaluateResult } from '../../base/generated/types.js';
import { notFound } from '../../base/support/problem.js';
import type { Change } from '../../platform/changes/change.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import type { Key } from '../../platform/store/collection.js';
import { detailPartKey, type DecisionRow, type DetailPart } from './collections.js';

const CHARACTERS_PER_PART = 1_000_000;
/** The quickest setting: a decision is written while its caller waits, and seldom read. */
const COMPRESSION = { params: { [constants.BROTLI_PARAM_QUALITY]: 0 } };

export interface DecisionDetails {
  request: EvaluateRequest;
  /** Exactly as it was answered. */
  result: EvaluateResult;
}

type Detailed = Pick<DecisionRow, 'decisionUrn' | 'detailParts'>;

/**
 * Gives the number of documents. Takes the request as JSON, since it has already been serialised
 * for its hash.
 */
export function stageDetails(
  change: Change,
  { decisionUrn, expiresAt }: Pick<DecisionRow, 'decisionUrn' | 'expiresAt'>,
  requestJson: string,
  result: EvaluateResult,
): number {
  const json = `{"request":${requestJson},"result":${JSON.stringify(result)}}`;
  const packed = brotliCompressSync(json, COMPRESSION).toString('base64');
  const detailParts = Math.ceil(packed.length / CHARACTERS_PER_PART);
  for (const [index, key] of detailKeys({ decisionUrn, detailParts }).entries()) {
    const data = packed.slice(index * CHARACTERS_PER_PART, (index + 1) * CHARACTERS_PER_PART);
    change.put(key, { data, expiresAt });
  }
  return detailParts;
}

export function detailKeys({ decisionUrn, detailParts }: Detailed): Key<DetailPart>[] {
  return Array.from({ length: detailParts }, (_part, index) => detailPartKey(decisionUrn, index));
}

/**
 * Reads decisions' requests and answers. One batched read. The details of a decision that has just
 * expired are undefined.
 */
export async function readDetails(
  { store }: TenantScope,
  rows: readonly Detailed[],
): Promise<(DecisionDetails | undefined)[]> {
  const unread = (await store.get(rows.flatMap(detailKeys))).map(({ value }) => value);
  return rows.map(({ detailParts }) => unpack(unread.splice(0, detailParts)));
}

/** Reads one decision's details within a change, which may have fetched or staged them. */
export async function detailsIn(change: Change, row: Detailed): Promise<DecisionDetails> {
  const details = unpack(await Promise.all(detailKeys(row).map((key) => change.read(key))));
  if (!details) throw notFound('decision', row.decisionUrn);
  return details;
}

function unpack(parts: (DetailPart | undefined)[]): DecisionDetails | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const packed = Buffer.from(parts.map(({ data }) => data).join(''), 'base64');
  return JSON.parse(brotliDecompressSync(packed).toString()) as DecisionDetails;
}

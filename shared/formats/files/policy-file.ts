import type {
  FileFault,
  PolicyContent,
  SlotClaim,
  Tier,
  TransferFormat,
} from '../../base/generated/types.js';
import { faultsInCustomRules } from '../../rules/hotels/custom/load.js';
import { describeContext } from '../../rules/hotels/labels.js';
import {
  readPolicy,
  type PolicyDefaults,
  type PolicyReading,
} from '../../rules/hotels/normalise.js';
import { contextKey } from '../../rules/hotels/slots.js';
import { isRecord } from '../../base/support/objects.js';
import { Problem } from '../../base/support/problem.js';
import { listInWords } from '../../base/support/words.js';
import { MOST_FAULTS } from '../../base/validation/tidy.js';
import { inspect } from '../../base/validation/validate.js';
import { isWorkbook } from '../workbooks/signature.js';
import { fewWarnings, type Entry, type FileReport, type ParsedFile, type Place } from './entry.js';
import { beginsLikeJson } from './json.js';
import { parsePolicyJson, parsePolicyYaml } from './policy-documents.js';
import { parsePolicyCsv, parsePolicyWorkbook } from './policy-sheet.js';
import { malformed, textOf, type FileOptions } from './text.js';

export interface FilePolicy {
  content: PolicyContent;
  /** The slots that an activating import takes: its `activeTiers`, or else all its tiers. */
  claimedTiers: Tier[];
  /** False where its currency, if it has one, is a default. */
  statesCurrency: boolean;
  place: Place;
}

export interface PolicyFile {
  format: TransferFormat;
  /** Those that have no fault. */
  policies: FilePolicy[];
  faults: FileFault[];
}

/**
 * Reads policies from JSON, YAML, CSV or a workbook, whichever the content is. It throws a `Problem` only for a
 * file that cannot be parsed or is past a limit.
 *
 * @example
 * const { policies, faults } = await readPolicyFile(await readFile(path), { defaultCurrency: null });
 */
export async function readPolicyFile(
  file: Uint8Array | string,
  defaults: PolicyDefaults,
  options?: FileOptions,
): Promise<PolicyFile & FileReport> {
  const parsed = await parsePolicyFile(file, options);
  const { warnings, columns, encoding } = parsed;
  return { ...validatePolicyFile(parsed, defaults), warnings, columns, encoding };
}

/** The first half of `readPolicyFile`, which needs no settings. */
export async function parsePolicyFile(
  file: Uint8Array | string,
  options?: FileOptions,
): Promise<ParsedFile> {
  const parsed = isWorkbook(file)
    ? await parsePolicyWorkbook(file)
    : await parseText(file, options);
  const entries = await Promise.all(parsed.entries.map(withRuleFaults));
  return { ...parsed, entries, warnings: fewWarnings(parsed.warnings ?? []) };
}

async function withRuleFaults(entry: Entry): Promise<Entry> {
  const broken = await faultsInCustomRules(entry.input);
  const located = broken.map((fault) => ({
    ...fault,
    ...entry.locate(fault.pointer, fault.message),
  }));
  return { ...entry, faults: [...entry.faults, ...located] };
}

async function parseText(file: Uint8Array | string, options?: FileOptions): Promise<ParsedFile> {
  const { text, encoding, warnings } = await textOf(file, options);
  const parsed = parsePolicyText(text);
  return { ...parsed, encoding, warnings: [...warnings, ...(parsed.warnings ?? [])] };
}

/** As `parsePolicyFile`, for text that is decoded already. */
export function parsePolicyText(text: string): ParsedFile {
  if (beginsLikeJson(text)) return parsePolicyJson(text);
  const parsed = parsePolicyCsv(text) ?? parsePolicyYaml(text);
  if (parsed) return parsed;
  throw malformed(
    'The file holds no policies in JSON, YAML or CSV. A CSV file needs a header such as name,airport,tiers.',
  );
}

export function validatePolicyFile(file: ParsedFile, defaults: PolicyDefaults): PolicyFile {
  const policies: FilePolicy[] = [];
  const faults = [...file.faults];
  const claims: Claims = new Map();
  for (const entry of file.entries) {
    if (faults.length >= MOST_FAULTS) break;
    const reading = validateEntry(entry, defaults);
    if (Array.isArray(reading)) {
      faults.push(...reading);
      continue;
    }
    const clash = claimSlots(claims, reading);
    if (clash === undefined) policies.push(reading);
    else faults.push(entry.locate('/tiers', clash));
  }
  return { format: file.format, policies, faults: faults.slice(0, MOST_FAULTS) };
}

function validateEntry(entry: Entry, defaults: PolicyDefaults): FilePolicy | FileFault[] {
  const { input, place, locate } = entry;
  const { content, faults: broken = [] } = readWithinLimit(entry, defaults);
  const claim = inspect('SlotClaim', { activeTiers: isRecord(input) ? input.activeTiers : null });
  const found = [...broken, ...claim.faults].map((fault) => locate(fault.pointer, fault.message));
  // A cell that could not be read is left out, and must not be reported as missing too.
  const unread = new Set(entry.faults.map(({ pointer }) => pointer));
  const faults = [...entry.faults, ...found.filter(({ pointer }) => !unread.has(pointer))];
  if (content) faults.push(...(entry.checkContent?.(content) ?? []));
  if (!content || faults.length > 0) return faults;

  const { activeTiers = [] } = claim.value as SlotClaim;
  const foreign = activeTiers.filter((tier) => !content.tiers.includes(tier));
  if (foreign.length > 0) {
    const message = `activeTiers has ${listInWords(foreign)}, which tiers lacks. Make them agree, or leave activeTiers out.`;
    return [locate('/activeTiers', message)];
  }
  const isClaimed = (tier: Tier): boolean => activeTiers.length === 0 || activeTiers.includes(tier);
  const statesCurrency = isRecord(input) && typeof input.currency === 'string';
  return { content, claimedTiers: content.tiers.filter(isClaimed), statesCurrency, place };
}

function readWithinLimit({ input, place }: Entry, defaults: PolicyDefaults): PolicyReading {
  try {
    return readPolicy(input, defaults);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(error.code, `${place.label}: ${error.message}`);
  }
}

/** Who has claimed each slot so far. */
type Claims = Map<string, Place>;

/** Notes the policy's slots, or says who has one of them already. */
function claimSlots(claims: Claims, policy: FilePolicy): string | undefined {
  const { context } = policy.content;
  const slotOf = (tier: Tier): string => `${contextKey(context)} ${tier}`;
  for (const tier of policy.claimedTiers) {
    const rival = claims.get(slotOf(tier));
    if (!rival) continue;
    return `${rival.label} also claims the slot of ${tier} ${describeContext(context)}. A slot holds one policy, so take the tier out of one of them.`;
  }
  for (const tier of policy.claimedTiers) claims.set(slotOf(tier), policy.place);
  return undefined;
}

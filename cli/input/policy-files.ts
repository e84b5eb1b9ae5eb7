import { InvalidArgumentError, type Command } from 'commander';
import type { Entry, ParsedFile } from '../../shared/formats/files/entry.js';
import {
  parsePolicyFile,
  validatePolicyFile,
  type FilePolicy,
} from '../../shared/formats/files/policy-file.js';
import type { FileOptions } from '../../shared/formats/files/text.js';
import type { ColumnReading, FileFault } from '../../shared/base/generated/types.js';
import { isCurrency } from '../../shared/base/reference/currencies.js';
import { Problem } from '../../shared/base/support/problem.js';
import { loadCustomRules } from '../../shared/rules/hotels/custom/load.js';
import { encodingOption, type Source } from './files.js';

export interface PolicyFileOptions extends FileOptions {
  defaultCurrency?: string;
}

export interface PolicyFiles {
  /** Those that have no fault, ready to judge hotels. The label of each one's place begins with its file. */
  policies: FilePolicy[];
  faults: FileFault[];
  /** What was ignored or assumed. Each message begins with its file. */
  warnings: FileFault[];
  columns: (ColumnReading & { file: string })[];
  /** What the files give as the `reason` for their change. */
  reasons: string[];
}

type NamedFile = Pick<ParsedFile, 'entries' | 'faults' | 'reason'> &
  Pick<PolicyFiles, 'warnings' | 'columns'>;

export function withPolicyFiles(command: Command): Command {
  return command
    .argument(
      '<paths...>',
      'JSON, YAML, CSV or xlsx files, folders of them, or - for standard input',
    )
    .option(
      '--default-currency <code>',
      "the tenant's defaultCurrency, for rate caps that name no currency or place",
      toCurrency,
    )
    .addOption(encodingOption());
}

/** Reads several files as one, so that a slot which two of them claim is a fault too. */
export async function readPolicyFiles(
  sources: Source[],
  options: PolicyFileOptions,
): Promise<PolicyFiles> {
  const files: NamedFile[] = [];
  for (const source of sources) files.push(await parse(source, options));
  const { policies, faults } = validatePolicyFile(
    {
      format: 'json',
      entries: files.flatMap(({ entries }) => entries),
      faults: files.flatMap((file) => file.faults),
    },
    { defaultCurrency: options.defaultCurrency ?? null },
  );
  for (const { content } of policies) await loadCustomRules(content);
  const reasons = files.flatMap(({ reason }) => (typeof reason === 'string' ? [reason] : []));
  return {
    policies,
    faults: faults.map(withOfflineWayOut),
    warnings: files.flatMap(({ warnings }) => warnings),
    columns: files.flatMap(({ columns }) => columns),
    reasons: [...new Set(reasons)],
  };
}

async function parse({ name, bytes }: Source, { encoding }: FileOptions): Promise<NamedFile> {
  const inFile = (fault: FileFault): FileFault & { file: string } => ({
    ...fault,
    file: name,
    message: `${name}: ${fault.message}`,
  });
  const entryInFile = ({ input, place, faults, locate, checkContent }: Entry): Entry => ({
    input,
    place: { ...place, label: `${name}: ${place.label}` },
    faults: faults.map(inFile),
    locate: (pointer, message) => inFile(locate(pointer, message)),
    checkContent: (content) => checkContent?.(content).map(inFile) ?? [],
  });
  try {
    const {
      entries,
      faults,
      reason,
      warnings = [],
      columns = [],
    } = await parsePolicyFile(bytes, { encoding });
    return {
      entries: entries.map(entryInFile),
      faults: faults.map(inFile),
      reason,
      warnings: warnings.map(inFile),
      columns: columns.map((column) => ({ ...column, file: name })),
    };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const faults = error.options.errors ?? [{ pointer: '', message: error.message }];
    return { entries: [], faults: faults.map(inFile), warnings: [], columns: [] };
  }
}

/** The tenant's settings are not at hand here. */
function withOfflineWayOut(fault: FileFault): FileFault {
  const message = fault.message.replace(
    'set defaultCurrency in the settings',
    '--default-currency',
  );
  return { ...fault, message };
}

function toCurrency(text: string): string {
  const code = text.trim().toUpperCase();
  if (!isCurrency(code)) throw new InvalidArgumentError('It must be an ISO 4217 code such as EUR.');
  return code;
}

import type {
  ColumnReading,
  FileFault,
  ImportItem,
  ImportResult,
} from '../../shared/base/generated/types.js';
import { oneLine } from '../frame/printable.js';
import { table } from '../frame/table.js';
import type { Terminal } from '../frame/terminal.js';
import { contextInBrief, valueInBrief } from './values.js';

export function changesOf({ items }: ImportResult): ImportItem[] {
  return items.filter(({ created, activated }) => created || activated);
}

export function noteWarnings(warnings: readonly FileFault[], terminal: Terminal): void {
  for (const { message } of warnings) terminal.note(`warning: ${oneLine(message)}`);
}

/** How each column of the sheets was read. Empty where there is no sheet. */
export function describeColumns(
  columns: readonly (ColumnReading & { file?: string })[] = [],
): string {
  if (columns.length === 0) return '';
  return table(
    ['column', 'header', 'read as'],
    columns.map(({ file, sheet, column, header, field, unit }) => [
      [file, sheet, column].filter((part) => part !== undefined).join(': '),
      header,
      unit === undefined ? (field ?? 'ignored') : `${field ?? ''}, given in ${unit}`,
    ]),
  );
}

export function describeApplied(result: ImportResult): string {
  const changes = changesOf(result);
  if (changes.length === 0) return '';
  return table(
    ['action', 'policy', 'context', 'version', 'URN'],
    changes.map((item) => [
      actionOf(item),
      item.name,
      contextInBrief(item.context),
      item.version,
      item.policyUrn,
    ]),
  );
}

/** One paragraph for a policy that would change: its fields, what it displaces, and its findings. */
export function describePlanned(item: ImportItem): string {
  const {
    name,
    context,
    tiers,
    version,
    diff = [],
    displaced = [],
    superseded,
    findings = [],
  } = item;
  const details = [
    ...describeDiff(diff),
    ...displaced.flatMap((loser) => [
      `For ${contextInBrief(loser.cases)} it takes ${loser.tiers.join(', ')} from ${oneLine(loser.name)} (${loser.policyUrn}):`,
      ...describeDiff(loser.diff).map((line) => `  ${line}`),
    ]),
    ...superseded.map(
      (loser) =>
        `Once active, it takes ${loser.tiers.join(', ')} from ${loser.policyUrn}, which is then ${loser.status}.`,
    ),
    ...findings.map(({ severity, message }) => `${severity}: ${oneLine(message)}`),
  ];
  return [
    `${actionOf(item)}: ${oneLine(name)} (${contextInBrief(context)}; ${tiers.join(', ')}), version ${version}`,
    ...details.map((line) => `  ${line}`),
  ].join('\n');
}

export function describeDiff(diff: NonNullable<ImportItem['diff']>): string[] {
  if (diff.length === 0) return [];
  const rows = diff.map(({ field, before, after, effect, tiers }) => [
    tiers ? `${field} (${tiers.join(', ')})` : field,
    valueInBrief(before),
    valueInBrief(after),
    effect,
  ]);
  return table(['field', 'before', 'after', 'effect'], rows).split('\n');
}

function actionOf({ created, activated, previousStatus }: ImportItem): string {
  if (created) return activated ? 'create and activate' : 'create draft';
  return previousStatus === 'ARCHIVED' ? 'roll back to' : 'activate';
}

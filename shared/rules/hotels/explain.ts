import type { CustomRule, PolicyContent } from '../../base/generated/types.js';
import { listInWords, plural } from '../../base/support/words.js';
import {
  CONSTRAINT_NAMES,
  CONSTRAINTS,
  type ConstraintName,
  type ConstraintValues,
} from './constraints.js';
import { describeContext, label } from './labels.js';

/** The policy in plain English. It is derived on reading, so it cannot drift from the content. */
export function explainPolicy(policy: PolicyContent): string {
  const rules = CONSTRAINT_NAMES.flatMap((name) =>
    explainConstraint(name, policy.constraints[name], policy),
  );
  return [
    `Applies to ${listInWords(policy.tiers.map(label))} ${describeContext(policy.context)}.`,
    `A hotel must ${rules.join('; ')}.`,
    ...(policy.customRules ?? []).map(explainCustomRule),
    ...explainBuffers(policy),
    `Rooms are booked ${policy.mode === 'BATCH' ? 'in batches' : 'on demand'}.`,
    explainApproval(policy),
  ].join(' ');
}

function explainConstraint<Name extends ConstraintName>(
  name: Name,
  value: ConstraintValues[Name] | undefined,
  policy: PolicyContent,
): string[] {
  return value === undefined ? [] : [CONSTRAINTS[name].explain(value, policy)];
}

/** The message is only its author's word for what a rule does, so the expressions are shown too. */
function explainCustomRule({ name, when, require, message }: CustomRule): string {
  const code = (expression: string): string => `\`${expression.replaceAll('\n', ' ⏎ ')}\``;
  const condition = when === undefined ? '' : ` when ${code(when)}`;
  return `The rule "${name}" requires ${code(require)}${condition}, or else denies with "${message}"${/[.!?]$/.test(message) ? '' : '.'}`;
}

function explainBuffers({ buffers }: PolicyContent): string[] {
  const { lateCheckoutMinutes: late, earlyCheckInMinutes: early } = buffers;
  const extras = [
    ...(late ? [`${plural(late, 'minute')} of late checkout`] : []),
    ...(early ? [`${plural(early, 'minute')} of early check-in`] : []),
  ];
  return extras.length > 0 ? [`Stays include ${listInWords(extras)}.`] : [];
}

function explainApproval(policy: PolicyContent): string {
  if (!policy.autoApproveDemand) return 'A supervisor approves every request for rooms.';
  const topUps = policy.incrementalRequiresApproval
    ? 'but a supervisor approves incremental ones'
    : 'incremental ones too';
  return `Requests for up to ${plural(policy.maxAutomaticRoomsPerWave, 'room')} are approved automatically, ${topUps}.`;
}

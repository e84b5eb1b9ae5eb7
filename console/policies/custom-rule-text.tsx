import type { ReactNode } from 'react';
import type { CustomRule } from '../../shared/client/index.js';

export const RULE_PARTS = { when: 'When', require: 'Require', message: 'Message' } as const;

interface Props {
  rule: CustomRule;
  /** In a diff: the other version, and how to mark a part that differs from it. */
  change?: { against: CustomRule; Changed: 'del' | 'ins' };
}

export function CustomRuleText({ rule, change }: Props): ReactNode {
  const parts = (['when', 'require', 'message'] as const).filter((part) => rule[part]);
  return (
    <dl className="rule-text">
      {parts.map((part) => {
        const text = part === 'message' ? rule[part] : <code>{rule[part]}</code>;
        const differs = change && change.against[part] !== rule[part];
        return (
          <div key={part}>
            <dt>{RULE_PARTS[part]}</dt>
            <dd>{differs ? <change.Changed>{text}</change.Changed> : text}</dd>
          </div>
        );
      })}
    </dl>
  );
}

import type { ReactNode } from 'react';
import type { Policy } from '../../shared/client/index.js';
import { Facts, type Fact } from '../ui/facts.js';
import { Panel } from '../ui/panel.js';
import { CustomRuleText } from './custom-rule-text.js';
import { fieldLabel, fieldText } from './field-text.js';
import { FIELD_PATHS, valueAt, type FieldPath } from './fields.js';

const isHotelRule = (path: FieldPath): boolean => path.startsWith('constraints.');
const isInHeading = (path: FieldPath): boolean => /^(name|tiers|context\..*)$/.test(path);

const HOTEL_RULES = FIELD_PATHS.filter(isHotelRule);
const OTHER_FIELDS = FIELD_PATHS.filter(
  (path) => !isHotelRule(path) && !isInHeading(path) && path !== 'customRules',
);

export function Rules({ policy }: { policy: Policy }): ReactNode {
  const factOf = (path: FieldPath): Fact => [
    fieldLabel(path),
    fieldText(path, valueAt(policy, path), policy.currency),
  ];
  return (
    <>
      <div className="side-by-side">
        <Panel title="Hotel rules">
          <Facts facts={HOTEL_RULES.map(factOf)} />
        </Panel>
        <Panel title="Stays and approval">
          <Facts facts={OTHER_FIELDS.map(factOf)} />
        </Panel>
      </div>
      {policy.customRules && (
        <Panel title="Custom rules" flush>
          <ul className="rows">
            {policy.customRules.map((rule) => (
              <li key={rule.name}>
                <strong>{rule.name}</strong>
                <CustomRuleText rule={rule} />
              </li>
            ))}
          </ul>
        </Panel>
      )}
    </>
  );
}

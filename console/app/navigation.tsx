import type { ComponentType, ReactNode } from 'react';
import { NavLink } from 'react-router';
import { permissionOf, useSession, type OperationId } from '../session/session.js';
import { WaitingCount } from '../tonight/waiting-count.js';
import { Icon, type IconName } from '../ui/icon.js';

interface Destination {
  title: string;
  to: string;
  icon: IconName;
  needs: OperationId;
  Count?: ComponentType;
}

const GROUPS: Destination[][] = [
  [
    { title: 'Tonight', to: '/tonight', icon: 'moon', needs: 'listQueue', Count: WaitingCount },
    { title: 'Decisions', to: '/decisions', icon: 'inbox', needs: 'listDecisions' },
    { title: 'Insights', to: '/insights', icon: 'chart', needs: 'getInsights' },
  ],
  [
    { title: 'Coverage', to: '/coverage', icon: 'grid', needs: 'getCoverage' },
    { title: 'Policies', to: '/policies', icon: 'policy', needs: 'listPolicies' },
    { title: 'Write', to: '/write', icon: 'pencil', needs: 'createPolicy' },
    { title: 'Try a case', to: '/try', icon: 'target', needs: 'evaluateCase' },
  ],
  [
    { title: 'Audit', to: '/audit', icon: 'audit', needs: 'queryAudit' },
    { title: 'Import and export', to: '/transfer', icon: 'transfer', needs: 'exportPolicies' },
    { title: 'Agents', to: '/agents', icon: 'agent', needs: 'listAgents' },
    { title: 'Settings', to: '/settings', icon: 'settings', needs: 'getSettings' },
  ],
];

export function Navigation(): ReactNode {
  const session = useSession();
  const isOpen = ({ needs }: Destination): boolean =>
    permissionOf(session, needs).blockedBy === undefined;
  return (
    <nav aria-label="Pages">
      {GROUPS.map((group, index) => (
        <ul key={index}>
          {group.filter(isOpen).map(({ title, to, icon, Count }) => (
            <li key={to}>
              <NavLink className="rail-item" to={to}>
                <Icon name={icon} />
                {title}
                {Count && <Count />}
              </NavLink>
            </li>
          ))}
        </ul>
      ))}
    </nav>
  );
}

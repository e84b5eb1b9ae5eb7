import type { Scope } from '../../base/generated/types.js';
import { Problem } from '../../base/support/problem.js';
import type { Caller } from '../../platform/identity/caller.js';
import { hasScope } from '../../platform/identity/permissions.js';

export function isSupervisor(caller: Caller): boolean {
  return hasScope(caller, 'policies:activate');
}

/** The scope that bounds the airports at which a caller works on waiting decisions. */
export function scopeToSettle(caller: Caller): Scope {
  const actsAsOperator = !isSupervisor(caller) && caller.roles.includes('AIRPORT_OPERATOR');
  return actsAsOperator ? 'policies:match' : 'policies:activate';
}

export function needsSupervisor(act: string): Problem {
  return new Problem('FORBIDDEN', `An airport operator cannot ${act}. Ask a supervisor.`);
}

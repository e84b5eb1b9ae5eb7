import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Role } from '../../shared/client/index.js';
import { atFields, faultAt } from '../api/failure.js';
import { splitList } from '../format/lists.js';
import { roleName } from '../format/names.js';
import { Button } from '../ui/button.js';
import { FailureNotice } from '../ui/failure-notice.js';
import { Form } from '../ui/form.js';
import { TextField } from '../ui/text-field.js';
import { signInForDevelopment } from './credentials.js';

const ROLES: [Role, string][] = [
  ['OPS_SUPERVISOR', 'Settles the waiting cases, and writes and activates policies.'],
  ['AIRPORT_OPERATOR', 'Works the queue and writes drafts at their own airports.'],
  ['FINANCE', 'Reads costs, policies and decisions.'],
  ['ADMIN', 'Does all of that, and manages settings and agents.'],
];

export function RolePicker({ onSignedIn }: { onSignedIn: () => Promise<unknown> }): ReactNode {
  const [role, setRole] = useState<Role>('OPS_SUPERVISOR');
  const [airports, setAirports] = useState('MAD, BCN');
  const [tenant, setTenant] = useState('');
  const isBounded = role === 'AIRPORT_OPERATOR';
  const signIn = useMutation({
    mutationFn: () =>
      signInForDevelopment({
        roles: [role],
        airports: isBounded ? splitList(airports) : undefined,
        tenant: tenant.trim() || undefined,
      }),
    onSuccess: onSignedIn,
  });

  return (
    <Form label="Development sign-in" onSubmit={signIn.mutate}>
      <p className="muted">This is a local run, so you can take any role without a password.</p>
      <fieldset className="roles">
        <legend className="for-readers">Role</legend>
        {ROLES.map(([option, duties]) => (
          <label key={option}>
            <input
              type="radio"
              name="role"
              checked={option === role}
              onChange={() => setRole(option)}
            />
            <span>
              <strong>{roleName(option)}</strong> <span className="muted small">{duties}</span>
            </span>
          </label>
        ))}
      </fieldset>
      <div className="fields">
        <TextField
          label="Tenant"
          placeholder="The demo airline"
          value={tenant}
          onChange={setTenant}
          error={faultAt(signIn.error, '/tenant', 'Tenant')}
        />
        {isBounded && (
          <TextField
            label="Airports"
            kind="code"
            value={airports}
            onChange={setAirports}
            error={faultAt(signIn.error, '/airports')}
          />
        )}
      </div>
      <FailureNotice error={signIn.error} isShownAtField={atFields('/tenant', '/airports')} />
      <Button look="primary" submits busy={signIn.isPending}>
        Sign in
      </Button>
    </Form>
  );
}

import type { ReactNode } from 'react';
import { useRouteError } from 'react-router';
import { listInWords, messageOf } from '../../shared/base/support/words.js';
import { roleName } from '../format/names.js';
import { useSession } from '../session/session.js';
import { Button } from '../ui/button.js';
import { Empty } from '../ui/empty.js';
import { Page } from '../ui/page.js';

function DeadEnd({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Page title={title}>
      <div className="panel">{children}</div>
    </Page>
  );
}

export function NotFoundPage(): ReactNode {
  return (
    <DeadEnd title="Page not found">
      <Empty
        icon="search"
        title="There is no page at this address"
        action={<Button to="/">Go to the first page</Button>}
      >
        The link may have been cut short.
      </Empty>
    </DeadEnd>
  );
}

export function ForbiddenPage(): ReactNode {
  const roles = listInWords(useSession().caller.roles.map(roleName));
  return (
    <DeadEnd title="Not permitted">
      <Empty icon="lock" title="Your role does not open this page">
        {roles ? `You are signed in as ${roles}.` : 'Your account has no role in this service.'}{' '}
        Roles are given at your airline’s identity provider.
      </Empty>
    </DeadEnd>
  );
}

/** Also where a page's script is gone because the service was upgraded. A reload cures that. */
export function CrashPage(): ReactNode {
  return (
    <DeadEnd title="Something went wrong">
      <Empty
        icon="alert"
        title="This page could not be shown"
        action={<Button onClick={() => window.location.reload()}>Reload</Button>}
      >
        What you typed is kept. ({messageOf(useRouteError())})
      </Empty>
    </DeadEnd>
  );
}
